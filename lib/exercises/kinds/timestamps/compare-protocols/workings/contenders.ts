import { runSchedule } from "../../../../../engine/protocols/driver.ts";
import { lockingNarrator } from "../../../../../engine/protocols/explain/locking.ts";
import { multiversionNarrator } from "../../../../../engine/protocols/explain/multiversion.ts";
import type { Narrator, StateTable } from "../../../../../engine/protocols/explain/narration.ts";
import { explainStep } from "../../../../../engine/protocols/explain/step.ts";
import { timestampNarrator } from "../../../../../engine/protocols/explain/timestamp.ts";
import { validationNarrator } from "../../../../../engine/protocols/explain/validation.ts";
import { locking, type LockingDecisions } from "../../../../../engine/protocols/locking.ts";
import { multiversion } from "../../../../../engine/protocols/multiversion.ts";
import type { ProtocolFactory } from "../../../../../engine/protocols/protocol.ts";
import { timestamp } from "../../../../../engine/protocols/timestamp.ts";
import type { Step } from "../../../../../engine/protocols/trace.ts";
import { validation } from "../../../../../engine/protocols/validation.ts";
import type { Rules } from "../../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../../engine/schedule/operation.ts";
import type { Message } from "../../../../../language/message.ts";
import type { Timestamps } from "../../shared/stamped-schedule.ts";

/** The first operation that a protocol delays or rejects. */
export interface Objection {
  readonly position: number;
  reasons(): Message[];
}

export type Contender = (schedule: Schedule, rules: Rules, timestamps?: Timestamps) => Objection | undefined;

const isObjection = ({ event }: Step<unknown, unknown>) => event === "waits" || event === "rejected";

/** A rejection clears away what there is to see, so the state is taken before it. */
function stepsToShow<Reason, State>(steps: readonly Step<Reason, State>[]) {
  const at = steps.findIndex(isObjection);
  if (at < 0) return steps;
  return steps[at]?.event === "waits" ? steps.slice(at, at + 1) : steps.slice(0, at).slice(-1);
}

const rowsIn = (tables: readonly StateTable[]) => tables.flatMap(({ rows }) => rows).length;

function contender<Reason, State>(
  protocol: ProtocolFactory<Reason, State>,
  narrator: Narrator<Reason, State>,
  changes: Partial<Rules> = {},
) {
  const stepsOf = (snapshots: boolean, ...[schedule, rules, timestamps]: Parameters<Contender>) =>
    runSchedule(schedule, protocol, { rules: { ...rules, ...changes }, timestamps, snapshots }).steps;
  const objection: Contender = (...given) => {
    const step = stepsOf(false, ...given).find(isObjection);
    return step?.position === undefined
      ? undefined
      : { position: step.position, reasons: () => explainStep(step, narrator.explain) };
  };
  /** What the protocol knows when it objects, or else when it last has most to show. */
  function tables(...given: Parameters<Contender>): StateTable[] {
    return stepsToShow(stepsOf(true, ...given))
      .map(({ state }) => (state === undefined ? [] : narrator.tables(state)))
      .reduce((fullest, next) => (rowsIn(next) >= rowsIn(fullest) ? next : fullest), []);
  }
  return Object.assign(objection, { tables });
}

export const lockingContender = (release: Rules["release"], decisions?: Partial<LockingDecisions>) =>
  contender(locking(decisions), lockingNarrator, { release });

/** Their names are stored with problems, so they never change. */
export const CONTENDERS = {
  "rigorous-2pl": lockingContender("end"),
  "basic-2pl": lockingContender("early"),
  timestamp: contender(timestamp(), timestampNarrator),
  thomas: contender(timestamp(), timestampNarrator, { thomas: true }),
  "strict-timestamp": contender(timestamp(), timestampNarrator, { uncommitted: "strict" }),
  multiversion: contender(multiversion(), multiversionNarrator),
  validation: contender(validation(), validationNarrator),
};
export type ContenderName = keyof typeof CONTENDERS;
export const CONTENDER_NAMES = Object.keys(CONTENDERS) as ContenderName[];
