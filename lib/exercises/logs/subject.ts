import { explainWarning } from "../../engine/errors.ts";
import { nameMethod } from "../../engine/recovery/explain/wording.ts";
import { LOG_SWITCHES, type LogRules } from "../../engine/recovery/switches.ts";
import { list } from "../../language/message.ts";
import type { Kind } from "../kind.ts";
import type { Remarks, Subject } from "../subject.ts";
import { disguiseLog } from "./disguise.ts";
import { say } from "./messages.ts";
import { readOwnLog, writeOwnLog, type OwnLog } from "./own-log.ts";

function remarks(own: OwnLog, used: readonly OwnLog[]): Remarks {
  const isAmbiguous = own.guessed && own.log.method === "undo";
  const methods = [...new Set(used.map(({ log }) => log.method))];
  const unused = [
    own.pageLsns && !used.some(({ pageLsns }) => pageLsns) && "disk",
    own.otherCrash && !used.some(({ otherCrash }) => otherCrash === own.otherCrash) && "other crash",
  ];
  const renamed = [...(own.lettered ?? [])].map(([name, transaction]) =>
    list([name.toUpperCase(), { transaction }], "arrow"),
  );
  const isAssumed = (method: (typeof methods)[number]) => isAmbiguous && method !== "aries";
  const converted = methods.filter((method) => !isAssumed(method) && method !== own.log.method);
  return {
    doubts: [
      ...(own.warnings ?? []).map(explainWarning),
      ...(renamed.length > 0 ? [say("logs.renamed", { names: list(renamed, "comma") })] : []),
      ...methods.filter(isAssumed).map((method) => say("logs.methodAssumed", { method: nameMethod(method) })),
    ],
    changes: converted.map((method) => say("logs.converted", { method: nameMethod(method) })),
    unused: unused.flatMap((fact) => (fact ? [say("logs.factUnused", { fact })] : [])),
  };
}

/** A log, and what stands beside it: its method, the disk's pageLSNs, another point at which to crash. */
export const LOG: Subject<OwnLog, LogRules> = {
  switches: LOG_SWITCHES,
  notation: {
    label: say("logs.label"),
    help: say("logs.help"),
    read: (text) => readOwnLog(text),
    write: writeOwnLog,
    disguise: (text, random, boldness = 1) => writeOwnLog(disguiseLog(readOwnLog(text), random, boldness)),
    remarks,
  },
};

export type LogKind<Problem> = Kind<Problem, OwnLog, LogRules>;
