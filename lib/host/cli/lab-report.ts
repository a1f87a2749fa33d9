import { readContenders, readLabSetting, readLabSettings } from "../../api/lab.ts";
import { InputError } from "../../engine/errors.ts";
import { compareProtocols } from "../../engine/lab/compare.ts";
import {
  nameContender,
  sayCount,
  sayPercent,
  summarizeLab,
  THESIS_ASSUMPTIONS,
  thesisFigures,
} from "../../engine/lab/explain.ts";
import { MEASURES } from "../../engine/lab/names.ts";
import { repeatThesisExperiment } from "../../engine/lab/thesis.ts";
import { toEnd } from "../../engine/staged.ts";
import type { Message } from "../../language/message.ts";
import type { LabOptions } from "./lab.ts";
import { terminalSpeaker } from "./language.ts";
import { say } from "./messages/index.ts";
import { print, refusingBadInput } from "./output.ts";
import { words } from "./program.ts";
import { formatTable } from "./table.ts";
import { wrap } from "./wrap.ts";

const text = (message: Message) => terminalSpeaker().text(message);

function reportComparison(options: LabOptions): string[] {
  const settings = readLabSettings(options, (name) => `--${name}`);
  const results = toEnd(compareProtocols(settings, readContenders(options.protocols, "--protocols")));
  if (options.json) return [JSON.stringify({ settings, results })];
  const rows = [
    [words("lab.protocol"), ...MEASURES.map((name) => words(`labMeasure.${name}`))],
    ...results.map(({ protocol, totals }) => [
      protocol,
      ...MEASURES.map((name) => text(sayCount(totals?.[name]))),
    ]),
  ];
  const stopped = results.some(({ totals }) => !totals) ? ["", ...wrap(words("lab.stoppedNote"))] : [];
  return [text(summarizeLab(settings)), "", ...formatTable(rows, { header: true }), ...stopped];
}

function reportThesis({ thesis: _, json, seed: typedSeed, ...others }: LabOptions): string[] {
  const [foreign] = Object.keys(others);
  if (foreign) throw new InputError(say("input.labThesisFixed", { flag: `--${foreign}` }));
  const seed = readLabSetting("seed", typedSeed, "--seed");
  const sizes = toEnd(repeatThesisExperiment(seed));
  if (json) return [JSON.stringify({ seed, sizes })];
  const rows = [
    [
      say("labSetting.transactions"),
      say("lab.source"),
      nameContender("read-committed"),
      nameContender("monitor"),
    ],
    ...sizes.flatMap((size) =>
      thesisFigures(size).map(({ source, readCommitted, monitor }) => [
        sayCount(size.transactions),
        source,
        sayPercent(readCommitted),
        sayPercent(monitor),
      ]),
    ),
  ].map((row) => row.map(text));
  return [
    ...wrap(words("lab.thesisIntro")),
    "",
    words("lab.thesisTitle"),
    ...formatTable(rows, { header: true }),
    "",
    words("lab.assumptions"),
    ...THESIS_ASSUMPTIONS.flatMap((assumption) => wrap(text(assumption), "  ")),
  ];
}

export const printLab = (options: LabOptions) =>
  refusingBadInput(options.json ?? false, () =>
    print((options.thesis ? reportThesis : reportComparison)(options).join("\n")),
  );
