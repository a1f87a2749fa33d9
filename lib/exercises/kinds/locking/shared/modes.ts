import { combineModes, compatibilityUnder, includesMode } from "../../../../engine/protocols/lock-modes.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { LOCK_MODES, type LockMode, type Schedule } from "../../../../engine/schedule/operation.ts";
import { list, op } from "../../../../language/message.ts";
import { firstItems } from "../../../generation.ts";
import type { StatedRule } from "../../../kind.ts";
import { brief, conventions, definitions } from "../../../stated-rules.ts";
import { say } from "./messages.ts";

/** S, X, the modes that the schedule asks for, and SIX where two of those make it. */
export function modesIn(schedule: Schedule): LockMode[] {
  const modes = new Set<LockMode>(["S", "X"]);
  for (const step of schedule) if (step.kind === "lock") modes.add(step.mode);
  const asked = [...modes];
  return LOCK_MODES.filter((mode) =>
    asked.some((one) => asked.some((other) => combineModes(one, other) === mode)),
  );
}

export const hasOtherModes = (schedule: Schedule) => modesIn(schedule).length > 2;

const [SAMPLE_ITEM = ""] = firstItems(1);

/** How a lock is written, in a sentence that says what it means. */
export const sampleLock = (mode: LockMode) => op({ kind: "lock", tx: 1, item: SAMPLE_ITEM, mode });
export const sampleUnlock = op({ kind: "unlock", tx: 1, item: SAMPLE_ITEM });

/** What the modes beyond S and X are, which go together, and which includes which. */
export function otherModeRules(schedule: Schedule, rules: Rules): StatedRule[] {
  const modes = modesIn(schedule);
  const others = modes.filter((mode) => mode !== "S" && mode !== "X");
  const admitted = (held: LockMode) => compatibilityUnder(rules)[held].filter((mode) => modes.includes(mode));
  const weaker = (held: LockMode) => modes.filter((mode) => mode !== held && includesMode(held, mode));
  const clauses = (
    key: "admits" | "includes",
    related: (held: LockMode) => LockMode[],
    all: readonly LockMode[],
  ) =>
    list(
      all.map((held) =>
        say(`lockRequests.${key}`, { held, count: related(held).length, modes: list(related(held)) }),
      ),
      "space",
    );
  return [
    ...conventions(
      ...others.map((mode) => say("lockRequests.modeRule", { lock: sampleLock(mode), mode })),
      modes.includes("U") && brief("sharedAfterUpdate", { readers: String(rules.sharedAfterUpdate) }),
    ),
    ...definitions(
      say("lockRequests.matrixRule", { clauses: clauses("admits", admitted, modes) }),
      say("lockRequests.strengthRule", {
        clauses: clauses(
          "includes",
          weaker,
          modes.filter((mode) => weaker(mode).length > 0),
        ),
      }),
    ),
  ];
}
