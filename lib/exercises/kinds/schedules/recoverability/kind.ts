import { explainCascade, explainRecovery } from "../../../../engine/analysis/explain/recovery.ts";
import { pairValues } from "../../../../engine/analysis/explain/wording.ts";
import { historyOf } from "../../../../engine/analysis/history.ts";
import { readsFrom } from "../../../../engine/analysis/recovery.ts";
import { list, tx, txs } from "../../../../language/message.ts";
import { tableIn } from "../../../answer.ts";
import { bullets, heading, paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { stepOptions, transactionOptions } from "../../../parts/options.ts";
import { adopt, generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import {
  CLASSES,
  HOLDS,
  narrowestOf,
  NO_CLASS,
  problemSchema,
  study,
  tableOf,
  type Problem,
} from "./problem.ts";

const nameClass = (name: (typeof CLASSES)[number] | typeof NO_CLASS) =>
  name === NO_CLASS ? say("recoverability.noClass") : say(`analysis.${name}`);

export const recoverability: Kind<Problem> = {
  id: "recoverability",
  version: 1,
  markerVersion: 1,
  topic: "schedules",
  title: say("recoverability.title"),
  summary: say("recoverability.summary"),
  lesson: [
    say("recoverability.lessonIdea"),
    say("recoverability.lessonReads"),
    say("recoverability.lessonStrict"),
  ],
  switches: [],
  problemSchema,
  misconceptions,
  generate,
  adopt,

  pose(problem) {
    const { schedule, failing, cascade, others } = study(problem);
    const apart = problem.failing !== problem.schedule;
    const values = { apart: String(apart), aborted: tx(cascade.aborted) };
    return {
      statement: [
        paragraph(say("recoverability.statement", values)),
        ...(apart
          ? [
              scheduleBlock(schedule, say("conflictEquivalence.first")),
              scheduleBlock(failing, say("conflictEquivalence.second")),
            ]
          : [scheduleBlock(schedule)]),
      ],
      rules: [
        say("definitions.readsFrom"),
        ...CLASSES.map((name) => say(`definitions.${name}`)),
        say("recoverability.breakRule"),
        say("recoverability.cascadeRule"),
      ].map((text) => ({ text })),
      parts: [
        {
          type: "table",
          id: "breaks",
          weight: 45,
          label: say("recoverability.breaks", values),
          rowHead: { label: say("recoverability.class") },
          columns: [
            {
              id: "by",
              label: say("recoverability.brokenBy"),
              pick: "one",
              options: [{ id: HOLDS, label: say("recoverability.holds") }, ...stepOptions(schedule)],
            },
          ],
          rows: CLASSES.map((name) => ({ id: name, label: nameClass(name) })),
        },
        {
          type: "choice",
          id: "class",
          weight: 25,
          label: say("recoverability.narrowest", values),
          options: ([NO_CLASS, ...CLASSES] as const).map((name) => ({ id: name, label: nameClass(name) })),
        },
        {
          type: "set",
          id: "cascade",
          weight: 30,
          label: say("recoverability.cascade", values),
          options: transactionOptions(others),
        },
      ],
    };
  },

  solve(problem) {
    const { breaking, narrowest, fallen } = study(problem);
    return { breaks: tableOf(breaking), class: narrowest, cascade: fallen.map(String) };
  },

  mark(problem, _rules, given) {
    const { breaking, narrowest } = study(problem);
    const [right, claimed] = [tableOf(breaking), tableIn(given, "breaks")];
    const slips = CLASSES.filter((name) => claimed?.[name]?.by !== right[name]?.by);
    const isClaimed = (name: (typeof CLASSES)[number]) => claimed?.[name]?.by === HOLDS;
    const follows = slips.length === 1 && given.class === narrowestOf(isClaimed);
    if (given.class === narrowest || !follows || slips.some((name) => !claimed?.[name]?.by)) return {};
    return { class: { score: 1, followed: slips, notes: [say("recoverability.follows")] } };
  },

  hints(problem) {
    const { schedule, cascade } = study(problem);
    return [
      { text: say("recoverability.hintReads") },
      ...readsFrom(historyOf(schedule))
        .slice(0, 2)
        .map((read) => ({
          text: say("analysis.readsFrom", pairValues(schedule, read)),
          positions: [read.first, read.second],
        })),
      { text: say("recoverability.hintOverwrites") },
      {
        text: say("recoverability.hintCascade", {
          aborted: tx(cascade.aborted),
          readers: txs(cascade.reads.filter(({ from }) => from === cascade.aborted).map(({ to }) => to)),
        }),
      },
    ];
  },

  explain(problem) {
    const { schedule, failing, breaks, breaking, narrowest, cascade } = study(problem);
    const reasons = explainRecovery(schedule, breaks);
    const lines = CLASSES.map((name) => {
      const [witness, at] = [breaks[name], breaking[name]];
      const verdict = say("recoverability.verdict", { class: nameClass(name), step: (at ?? -1) + 1 });
      const text = list([verdict, reasons[name]], "space");
      return witness && at !== undefined
        ? { text, positions: [witness.first, witness.second, at] }
        : { text };
    });
    return [
      bullets(lines),
      paragraph(say("recoverability.conclusion", { class: nameClass(narrowest) })),
      heading(say("recoverability.cascadeHeading")),
      bullets(explainCascade(failing, cascade).map((text) => ({ text }))),
    ];
  },

  features(problem) {
    const { schedule, narrowest, fallen } = study(problem);
    return { class: narrowest, operations: schedule.length, fallen: fallen.length };
  },
};
