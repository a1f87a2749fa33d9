import type { NarratedStep } from "../../../engine/protocols/explain/narration.ts";
import type { StepEvent } from "../../../engine/protocols/trace.ts";
import { OUTCOMES } from "../../../exercises/logs/chapters.ts";
import type { Cell, ChoicePart, SetPart } from "../../../exercises/parts/part.ts";
import type { Replay } from "../../../exercises/replay/replay.ts";
import { say } from "../../../language/catalogue.ts";
import { tx } from "../../../language/message.ts";
import type { Run } from "./playground-runs.ts";

/** The first thing after a pause that there is a point in predicting. */
export interface NextStep {
  /** The step that settles it. Those before it are shown. */
  readonly at: number;
  readonly part: ChoicePart | SetPart;
  readonly right: Cell;
  readonly positions: readonly number[];
}

const PART = { id: "next", weight: 1 };

const FATES = ["done", "waits", "rejected", "ignored", "unissued"] as const;
export type Fate = (typeof FATES)[number];

const FATE_OF: Partial<Record<StepEvent, Fate>> = {
  done: "done",
  waits: "waits",
  rejected: "rejected",
  ignored: "ignored",
  queued: "unissued",
  skipped: "unissued",
};

function fateAt(events: readonly NarratedStep[], at: number, mayIgnore: boolean): NextStep | undefined {
  const step = events[at];
  const right = step && FATE_OF[step.event];
  if (!right) return undefined;
  const offered = FATES.filter(
    (fate) => fate !== "ignored" || mayIgnore || events.some(({ event }) => event === fate),
  );
  const part: ChoicePart = {
    ...PART,
    type: "choice",
    label: say("quizRun.fateOf", { operation: step.subject }),
    options: offered.map((id) => ({ id, label: say(`quizRun.${id}`) })),
  };
  return { at, part, right, positions: step.position === undefined ? [] : [step.position] };
}

/** Between two operations the steps are about transactions, and one abort may bring others: they are asked together. */
function abortsFrom(events: readonly NarratedStep[], at: number): NextStep | undefined {
  const end = events.findIndex(({ event }, index) => index >= at && FATE_OF[event]);
  const aborted = events.slice(at, end < 0 ? undefined : end).filter(({ event }) => event === "aborted");
  if (aborted.length === 0) return undefined;
  const everyone = [...new Set(events.map((step) => step.tx))].sort((a, b) => a - b);
  const part: SetPart = {
    ...PART,
    type: "set",
    label: say("quizRun.whoAborts"),
    options: everyone.map((id) => ({ id: String(id), label: tx(id) })),
  };
  return { at, part, right: [...new Set(aborted.map((step) => String(step.tx)))].sort(), positions: [] };
}

/** What recovery decides about a transaction, or in ARIES about a record that it may redo. */
function decisionAt({ schedule, steps }: Replay, at: number, ofRecords: boolean): NextStep | undefined {
  const { outcome, positions = [] } = steps[at] ?? {};
  const record = schedule?.steps[positions[0] ?? -1];
  const offered = ofRecords ? (["redo", "skipped"] as const) : (["undo", "redo", "none"] as const);
  const right = offered.find((id) => OUTCOMES[id] === outcome);
  if (!record || !right) return undefined;
  const part: ChoicePart = {
    ...PART,
    type: "choice",
    label: ofRecords
      ? say("quizRun.redoOf", { number: record.number ?? "" })
      : say("quizRun.treatmentOf", { tx: tx(record.tx) }),
    options: offered.map((id) => ({ id, label: OUTCOMES[id].label })),
  };
  return { at, part, right, positions };
}

export function nextStepAfter({ replay, events, ofSchedule, isAries }: Run, paused: number) {
  const mayIgnore = ofSchedule?.performed.protocol === "timestamp";
  for (let at = paused + 1; at < replay.steps.length; at++) {
    const next = events
      ? (fateAt(events, at, mayIgnore) ?? abortsFrom(events, at))
      : decisionAt(replay, at, isAries ?? false);
    if (next) return next;
  }
  return undefined;
}
