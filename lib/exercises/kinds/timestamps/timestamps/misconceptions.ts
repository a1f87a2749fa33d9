import { TIMESTAMP_DECISIONS, type TimestampDecisions } from "../../../../engine/protocols/timestamp.ts";
import { misconceptionsFrom } from "../../../misconceptions.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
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

export const misconceptions = misconceptionsFrom(
  WRONG_RULES,
  (key) => say(`timestamps.${key}`),
  (decisions, { schedule, timestamps }: Problem, rules) =>
    tabulate(readSchedule(schedule), timestamps, rules, { decisions }).tables,
);
