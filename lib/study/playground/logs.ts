import * as z from "zod";
import { pairsOf } from "../../api/typed-fields.ts";
import { validated } from "../../api/validation.ts";
import { explainWarning } from "../../engine/errors.ts";
import { nameMethod } from "../../engine/recovery/explain/wording.ts";
import { METHODS, transactionsIn } from "../../engine/recovery/records.ts";
import { cutLog, recoverLog } from "../../engine/recovery/recover.ts";
import { LOG_SWITCHES } from "../../engine/recovery/switches.ts";
import { PRESET_NAMES } from "../../engine/rules/presets.ts";
import { replayAries } from "../../exercises/logs/aries-replay.ts";
import { logBlock, movableCrash } from "../../exercises/logs/figures.ts";
import { replayItems } from "../../exercises/logs/item-replay.ts";
import { say as sayOfLogs } from "../../exercises/logs/messages.ts";
import { readOwnLog, type OwnLog } from "../../exercises/logs/own-log.ts";
import { stepsIn, type Replay } from "../../exercises/replay/replay.ts";
import type { MessageKey } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { speak } from "../../language/spoken.ts";
import { refuse } from "../../platform/refusal.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import type { Setup } from "./experiment.ts";

/** Beyond this the log no longer fits beside its pictures. The command line takes far more. */
const MOST = { records: 60, transactions: 12 };

const settingsSchema = z.object({
  method: z.enum(METHODS).optional(),
  preset: z.enum(PRESET_NAMES).default("standard"),
  crash: z.coerce.number().int().min(1).optional(),
  rules: LOG_SWITCHES.changesSchema,
});

function settingsIn(query: Setup) {
  const set = Object.fromEntries(Object.entries(query).filter(([, value]) => value));
  const switches = Object.keys(LOG_SWITCHES.values).flatMap((name) =>
    set[name] ? [`${name}=${set[name]}`] : [],
  );
  const { rules, ...settings } = validated(settingsSchema, { ...set, rules: pairsOf("rules", switches) });
  return { ...settings, rules: LOG_SWITCHES.resolve(settings.preset, rules) };
}

/** At an earlier crash, a page whose pageLSN is of a later record is one whose pageLSN is not known. */
function diskAfter({ log, pageLsns = {} }: OwnLog, count: number): Map<string, number> {
  const last = log.method === "aries" ? (log.records[count - 1]?.lsn ?? 0) : 0;
  return new Map(Object.entries(pageLsns).filter(([, lsn]) => count === log.records.length || lsn <= last));
}

/** The recovery that an address asks for. `crash` is how many records precede the crash. */
export function replayLog(query: Setup) {
  const { method, preset, crash, rules } = settingsIn(query);
  const own = readOwnLog(query.log ?? "", method);
  const { log } = own;
  if (log.records.length > MOST.records || transactionsIn(log.records).length > MOST.transactions)
    throw refuse("invalid", "logPlayground.tooLarge", MOST);
  const after = Math.min(crash ?? Infinity, log.records.length);
  const recovery = recoverLog(cutLog(log, after), rules, { pageLsns: diskAfter(own, after) });
  const movable = movableCrash(own, rules, after);
  const blocks =
    recovery.method === "aries" ? replayAries(recovery, movable) : replayItems(recovery, movable);
  const replay: Replay = { schedule: logBlock(log), steps: stepsIn(blocks) };
  return { ...own, preset, rules, replay };
}

/** All that the page shows of an address, already in words. */
export function viewLog(query: Setup, locale: Locale) {
  const { log, guessed, warnings = [], preset, replay } = replayLog(query);
  const speaker = createSpeaker(locale, preset);
  const assumed =
    guessed && log.method === "undo" ? [sayOfLogs("logs.methodAssumed", { method: nameMethod("undo") })] : [];
  return {
    title: speaker.text(nameMethod(log.method)),
    warnings: [...assumed, ...warnings.map(explainWarning)].map(speaker.text),
    replay: speak(speaker, replay),
  };
}

export const viewLogOffThread = offThread(import.meta.url, viewLog);

export const LOG_EXAMPLES: readonly {
  readonly title: MessageKey;
  readonly query: Readonly<Record<string, string>>;
}[] = [
  {
    title: "logPlayground.exampleUndo",
    query: {
      method: "undo",
      log: "<start T1> <T1,x,10> <start T2> <T2,y,20> <start ckpt(T1,T2)> <T1,x,11> <commit T1> <start T3> <T3,x,12> <commit T2> <end ckpt> <T3,y,21>",
    },
  },
  {
    title: "logPlayground.exampleBoth",
    query: {
      method: "undo-redo",
      log: "<start T1> <T1,x,10,11> <commit T1> <start T2> <T2,y,20,21> <start ckpt(T2)> <start T3> <T3,x,11,12> <end ckpt> <T2,z,30,31> <commit T3>",
    },
  },
  {
    title: "logPlayground.exampleAries",
    query: {
      method: "aries",
      log: [
        "disk: P1=10, P2=50",
        "10 update T1 P1",
        "20 update T2 P2",
        "30 begin-checkpoint",
        "40 end-checkpoint tt{T1:10,T2:20} dpt{P2:20}",
        "50 update T1 P2",
        "60 update T2 P1",
        "70 abort T1",
        "80 clr T1 P2 undoes 50",
        "90 commit T2",
      ].join("\n"),
    },
  },
];
