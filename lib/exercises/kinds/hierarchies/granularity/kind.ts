import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Operation, Schedule } from "../../../../engine/schedule/operation.ts";
import { granularityNarrator } from "../../../../engine/trees/explain/granularity.ts";
import { list, op, tx, txs, type Message } from "../../../../language/message.ts";
import { tableIn } from "../../../answer.ts";
import { bullets, heading, type Line } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import type { Credit, TableAnswer } from "../../../parts/part.ts";
import { markTable } from "../../../parts/table.ts";
import { remembered } from "../../../remembered.ts";
import { hierarchyBlock } from "../shared/item-tree.ts";
import { answersTo, solution } from "./answers.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { Judge, NO_LOCK, problemSchema, read, type GranularStep, type Problem } from "./problem.ts";
import { locksPart, sheetFor } from "./sheet.ts";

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

/** Every node that is locked, truly or by the student, counts alike. Leaving the others bare earns nothing. */
function markLocks(problem: Problem, rules: Rules, answer: TableAnswer): Credit {
  const { hierarchy, accesses } = read(problem);
  // A row left blank says the same as "no lock".
  const given = Object.fromEntries(
    hierarchy.nodes.map((node) => [node, { mode: answer[node]?.mode ?? NO_LOCK }]),
  );
  const right = solution(problem, rules).locks;
  const following = answersTo(problem, rules).intentionsFollowing(given, right);
  const credit = markTable(locksPart(hierarchy, accesses), given, right, following);
  const locked = hierarchy.nodes.filter((node) =>
    [right, given].some((table) => table[node]?.mode !== NO_LOCK),
  );
  return { ...credit, score: 1 - (credit.slips?.length ?? 0) / locked.length };
}

export const granularity: Kind<Problem> = {
  id: "granularity",
  version: 1,
  markerVersion: 1,
  topic: "hierarchies",
  title: say("granularity.title"),
  summary: say("granularity.summary"),
  lesson: (["lessonIdea", "lessonIntention", "lessonMatrix", "lessonEscalation"] as const).map((name) =>
    say(`granularity.${name}`),
  ),
  switches: [],
  fixedRules: { deadlock: "detect" },
  problemSchema,
  misconceptions,
  generate,
  pose: remembered(sheetFor),
  solve: solution,

  mark(problem, rules, given) {
    const locks = tableIn(given, "locks");
    const follows =
      given.escalatesAt !== undefined &&
      given.escalatesTo !== solution(problem, rules).escalatesTo &&
      given.escalatesTo === answersTo(problem, rules).escalationFollowing(Number(given.escalatesAt));
    return {
      locks: locks && markLocks(problem, rules, locks),
      escalatesTo: follows ? { score: 1, notes: [say("granularity.escalationFollows")] } : undefined,
    };
  },

  hints(problem, rules) {
    const { hierarchy, accesses, held, requests } = read(problem);
    const judge = new Judge(hierarchy, rules);
    return [
      { text: say("granularity.hintRequests") },
      ...requests.slice(0, 1).map((request) => requestLine(judge, held, request)),
      { text: say("granularity.hintLocks") },
      ...judge.locksFor(accesses.slice(0, 1)).steps.map((step) => stepLine(step)),
      { text: say("granularity.hintEscalation") },
    ];
  },

  explain(problem, rules) {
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
  },

  features(problem, rules) {
    const { hierarchy, accesses, held, requests, escalating } = read(problem);
    const judge = new Judge(hierarchy, rules);
    return {
      waits: requests.filter((request) => judge.request(held, request).blockers).length,
      needsSix: [...judge.locksFor(accesses).modes.values()].includes("SIX"),
      accessesBeforeEscalation: judge.escalation(escalating, problem.escalateAt).at,
    };
  },
};
