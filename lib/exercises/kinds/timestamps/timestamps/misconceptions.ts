import { TIMESTAMP_DECISIONS, type TimestampDecisions } from "../../../../engine/protocols/timestamp.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import type { TableAnswer } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { offersIgnored } from "./sheet.ts";
import { tabulate } from "./solution.ts";

const withThomas = (thomas: boolean): Partial<TimestampDecisions> => ({
  judgeWrite: (ts, stamps, kind, rules) =>
    TIMESTAMP_DECISIONS.judgeWrite(ts, stamps, kind, { ...rules, thomas }),
});

const WRONG_RULES = {
  "read-stamp-without-maximum": { afterRead: (ts, { writeTs }) => ({ readTs: ts, writeTs }) },
  "read-checked-against-read-stamp": {
    mayRead: (ts, { readTs, writeTs }) => ts >= Math.max(readTs, writeTs),
  },
  "thomas-when-off": withThomas(true),
  "thomas-forgotten": withThomas(false),
  "thomas-for-any-late-write": {
    judgeWrite: (ts, stamps, kind, rules) =>
      rules.thomas && ts < stamps.writeTs
        ? "ignored"
        : TIMESTAMP_DECISIONS.judgeWrite(ts, stamps, kind, rules),
  },
  "uncommitted-write-not-awaited": { waits: () => false },
} satisfies Record<string, Partial<TimestampDecisions>>;

/** With no way to say "ignored", those who would skip a write accept it and leave its stamps alone. */
const lettingThrough = (steps: TableAnswer = {}): TableAnswer =>
  Object.fromEntries(
    Object.entries(steps).map(([id, row]) => [
      id,
      row.fate === "ignored" ? { ...row, fate: "accepted" } : row,
    ]),
  );

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`timestamps.${key}`),
  (decisions, problem: Problem, rules) => {
    const { tables } = tabulate(readSchedule(problem.schedule), problem.timestamps, rules, { decisions });
    return offersIgnored(problem, rules) ? tables : { ...tables, steps: lettingThrough(tables.steps) };
  },
);
