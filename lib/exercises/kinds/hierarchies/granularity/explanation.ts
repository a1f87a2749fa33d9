import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Operation, Schedule } from "../../../../engine/schedule/operation.ts";
import { granularityNarrator } from "../../../../engine/trees/explain/granularity.ts";
import { list, op, tx, txs, type Message } from "../../../../language/message.ts";
import { bullets, heading, type Block, type Line } from "../../../blocks.ts";
import { hierarchyBlock } from "../shared/item-tree.ts";
import { say } from "./messages.ts";
import { read, type Problem } from "./problem.ts";
import { Judge, type GranularStep } from "./workings/judge.ts";

function stepLine(step: GranularStep, closing: readonly Message[] = []): Line {
  const reasons = step.reason ? granularityNarrator.explain(step.reason, step) : [];
  const subject = step.op ? op(step.op) : tx(step.tx);
  return { text: say("granularity.step", { subject, reasons: list([...reasons, ...closing], "space") }) };
}

/** A grant is told with the locks that it is compatible with, which the run has no cause to mention. */
function requestLine(judge: Judge, held: Schedule, request: Operation): Line {
  const step = judge.request(held, request);
  if (step.event === "rejected") return stepLine(step, [say("granularity.soRejected")]);
  if (step.blockers)
    return stepLine(step, [say("step.waits", { tx: tx(step.tx), blockers: txs(step.blockers) })]);
  if (request.kind !== "lock") return stepLine(step, [say("granularity.nothingBelow", { tx: tx(step.tx) })]);
  const others = held
    .filter((lock) => lock.kind === "lock")
    .filter((lock) => lock.item === request.item && lock.tx !== request.tx)
    .map((lock) => say("granularity.modeOf", { tx: tx(lock.tx), mode: lock.mode }));
  return stepLine(step, [say("granularity.compatible", { others: list(others) })]);
}

export function hints(problem: Problem, rules: Rules): Line[] {
  const { hierarchy, accesses, held, requests } = read(problem);
  const judge = new Judge(hierarchy, rules);
  return [
    { text: say("granularity.hintRequests") },
    ...requests.slice(0, 1).map((request) => requestLine(judge, held, request)),
    { text: say("granularity.hintLocks") },
    ...judge.locksFor(accesses.slice(0, 1)).steps.map((step) => stepLine(step)),
    { text: say("granularity.hintEscalation") },
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const { hierarchy, accesses, held, requests, escalating } = read(problem);
  const judge = new Judge(hierarchy, rules);
  const { modes, steps } = judge.locksFor(accesses);
  return [
    heading(say("granularity.requestsHeading")),
    bullets(requests.map((request) => requestLine(judge, held, request))),
    heading(say("granularity.locksHeading")),
    bullets(steps.map((step) => stepLine(step))),
    hierarchyBlock(hierarchy, say("granularity.locksTree"), (node) =>
      modes.has(node) ? { stressed: true, help: modes.get(node) } : {},
    ),
    heading(say("granularity.escalationHeading")),
    bullets(judge.escalation(escalating, problem.escalateAt).steps.map((step) => stepLine(step))),
  ];
}
