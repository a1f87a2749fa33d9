import { NO_VALUE } from "../../../../browser/typed-value.ts";
import {
  prevLsnsOf,
  recoverAries,
  redoPass,
  undoneLsns,
  type AriesRecovery,
  type RedoOutcome,
} from "../../../../engine/recovery/aries.ts";
import { pagesIn, transactionsIn, type AriesLog, type Tables } from "../../../../engine/recovery/records.ts";
import type { LogRules } from "../../../../engine/recovery/switches.ts";
import type { Answer } from "../../../parts/part.ts";
import { remembered } from "../../../remembered.ts";
import { keyOf, tableOf } from "../shared/cells.ts";
import { ariesLogOf } from "../shared/stored-log.ts";
import type { Problem } from "./problem.ts";

export const study = remembered((problem: Problem, rules: LogRules) =>
  recoverAries(ariesLogOf(problem), rules, { pageLsns: new Map(Object.entries(problem.pageLsns)) }),
);

export const pageRecords = (log: AriesLog) => log.filter((record) => "page" in record);

const REDO_CHOICES = {
  redone: "redone",
  "not-dirty": "table",
  "before-recLsn": "table",
  "on-disk": "page",
  loser: "loser",
} satisfies Record<RedoOutcome, string>;

/** A restart as far as the question asks about it, whether by the right rules or by wrong ones. */
export interface Working extends Tables {
  readonly redo: ReturnType<typeof redoPass>;
  /** LSNs, in the order of their CLRs. */
  readonly undone: readonly number[];
  undoNext(lsn: number): number | undefined;
  /** What the second restart undoes, if it does not simply go on from where the first stopped. */
  readonly again?: readonly number[];
}

export function workingOf(recovery: AriesRecovery): Working {
  const { transactions, dirtyPages } = recovery.tables;
  const previous = prevLsnsOf(recovery.log);
  const redo = { from: recovery.redoFrom, steps: [...recovery.redoSteps] };
  return {
    transactions,
    dirtyPages,
    redo,
    undone: undoneLsns(recovery),
    undoNext: (lsn) => previous.get(lsn),
  };
}

export const redoWith = ({ log, pageLsns, rules, losers }: AriesRecovery, dirtyPages: Tables["dirtyPages"]) =>
  redoPass(log, dirtyPages, pageLsns, rules.ariesRedoScope === "winners" ? losers : []);

export const ABSENT = "absent";

export function tabulate(problem: Problem, working: Working) {
  const log = ariesLogOf(problem);
  const { transactions, dirtyPages, redo, undone } = working;
  const lsns = pageRecords(log).map(({ lsn }) => lsn);
  const again = working.again ?? undone.slice(problem.second);
  const written =
    log.filter(({ kind }) => kind === "clr").length + Math.min(problem.second ?? 0, undone.length);
  return {
    transactions: tableOf(transactionsIn(log), (tx) => ({
      status: transactions.get(tx)?.status ?? ABSENT,
      lastLsn: keyOf(transactions.get(tx)?.lastLsn),
    })),
    dirtyPages: tableOf(pagesIn(log), (page) => ({ recLsn: keyOf(dirtyPages.get(page)) })),
    redoFrom: keyOf(redo.from),
    redo: tableOf(lsns, (lsn) => ({
      outcome: REDO_CHOICES[redo.steps.find(({ record }) => record.lsn === lsn)?.outcome ?? "before-recLsn"],
    })),
    undo: tableOf(lsns, (lsn) =>
      undone.includes(lsn)
        ? { turn: String(undone.indexOf(lsn) + 1), undoNext: keyOf(working.undoNext(lsn)) }
        : { turn: NO_VALUE, undoNext: NO_VALUE },
    ),
    ...(problem.second !== undefined && { again: again.map(String), clrs: String(written + again.length) }),
  };
}

export const solve = remembered((problem: Problem, rules: LogRules): Answer =>
  tabulate(problem, workingOf(study(problem, rules))),
);
