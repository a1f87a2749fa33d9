import { explainStep, type ReasonExplainer } from "../../../../engine/protocols/explain/step.ts";
import type { Run, Step, StepEvent } from "../../../../engine/protocols/trace.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { list, op, type Message } from "../../../../language/message.ts";
import type { Line } from "../../../blocks.ts";
import type { Option } from "../../../parts/part.ts";
import { outcomeOf } from "../../../replay/run-frames.ts";
import { say } from "./messages.ts";

/** What happens to an operation at the moment when it arrives. */
export type Fate = "accepted" | "rejected" | "ignored" | "delayed" | "not-run";

const FATES: Partial<Record<StepEvent, Fate>> = {
  done: "accepted",
  rejected: "rejected",
  ignored: "ignored",
  waits: "delayed",
  queued: "delayed",
  skipped: "not-run",
};

const arrivalAt = <Reason, State>({ steps }: Run<Reason, State>, position: number) =>
  steps.find((step) => step.position === position);

export const fatesOf = (run: Run<unknown, unknown>): Fate[] =>
  run.operations.map((_, position) => FATES[arrivalAt(run, position)?.event ?? "skipped"] ?? "not-run");

export const fateOptions = (fates: readonly Fate[]): Option[] =>
  fates.map((id) => ({ id, label: say(`stepping.${id}`) }));

/** Rows are named by the step number that the student sees. */
export const rowId = (position: number) => String(position + 1);

export function stepLine<Reason>(step: Step<Reason, unknown>, explain: ReasonExplainer<Reason>): Line {
  const reasons = list(explainStep(step, explain), "space");
  if (!step.op || step.position === undefined) return { text: reasons };
  const text = say("stepping.line", { step: step.position + 1, op: op(step.op), reasons });
  return { text, positions: [step.position] };
}

/** In the sheet's own word, where it has one. */
export const fateOutcome = (event: StepEvent) => {
  const fate = FATES[event];
  return outcomeOf(event, fate && say(`stepping.${fate}`));
};

/** Where the first operation that does not simply go through is, and then why. */
export function turningPointHints<Reason>(
  run: Run<Reason, unknown>,
  explain: ReasonExplainer<Reason>,
): Line[] {
  const turn = run.steps.find(({ event }) => event !== "done");
  const aborted = { text: say("stepping.hintAborted", { count: run.aborted.length }) };
  if (turn?.position === undefined) return [aborted];
  return [
    { text: say("stepping.hintTurn", { step: turn.position + 1 }), positions: [turn.position] },
    stepLine(turn, explain),
    aborted,
  ];
}

export const cascadeRule = ({ cascade }: Rules): Message =>
  say(cascade ? "stepping.cascade" : "stepping.noCascade");

/** Someone read a write that was later undone: a cascade, or a run that cannot be recovered. */
export function readsUndoneWrite({ steps, aborted }: Run<unknown, unknown>): boolean {
  return steps.some(({ readFrom }) => readFrom !== undefined && aborted.includes(readFrom));
}
