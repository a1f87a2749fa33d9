import type { Rules } from "../../../../engine/rules/rules.ts";
import { itemsOf, transactionsOf } from "../../../../engine/schedule/operation.ts";
import { list, op, tx } from "../../../../language/message.ts";
import { anomalyConventions } from "../../../anomaly-conventions.ts";
import { bullets, paragraph, scheduleBlock, type Block } from "../../../blocks.ts";
import type { Sheet } from "../../../kind.ts";
import { operationPads } from "../../../parts/operation-pads.ts";
import { placementConventions, brief, conventions, definitions, hasUnended } from "../../../stated-rules.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { claimsOf } from "./workings/aims.ts";
import { programsIn } from "./workings/arrangements.ts";
import { constraintsOf } from "./workings/constraints.ts";
import { defineClaim, stateClaim } from "./workings/goals.ts";

/** Transactions to interleave go by number, since the order in which an instructor wrote them may be an answer. */
function givenIn(problem: Problem): Block[] {
  if (!problem.task) return [];
  const schedule = readSchedule(problem.schedule);
  if (problem.task === "repair") return [scheduleBlock(schedule)];
  return programsIn(schedule.toSorted((a, b) => a.tx - b.tx)).map((steps) =>
    paragraph(say("construct.program", { tx: tx(steps[0]?.tx ?? 0), steps: list(steps.map(op), "space") })),
  );
}

/** Someone who chooses the operations gets one item more than those required, and may type any other. */
function padsFor(problem: Problem) {
  const given = itemsOf(readSchedule(problem.task ? problem.schedule : problem.required));
  const spare = problem.task ? [] : [..."xyzuvw"].filter((item) => !given.includes(item)).slice(0, 1);
  return operationPads(transactionsOf(readSchedule(problem.example)), [...given, ...spare]);
}

export function pose(problem: Problem, rules: Rules): Sheet {
  const task = problem.task ?? "write";
  const claims = claimsOf(problem);
  const facts = claims.map(([fact]) => fact);
  const conditions = [...claims.map(stateClaim), ...constraintsOf(problem).map(({ text }) => text)];
  const given = problem.task ? readSchedule(problem.schedule) : [];
  const aborts = given.some(({ kind }) => kind === "abort");
  return {
    statement: [
      paragraph(say("construct.statement", { task })),
      ...givenIn(problem),
      bullets(conditions.map((text) => ({ text }))),
    ],
    rules: [
      ...anomalyConventions(facts, rules),
      ...conventions(
        ...(facts.includes("twoPhaseLockable") ? placementConventions(rules) : []),
        facts.includes("viewSerializable") && brief("sameWrite"),
        facts.some((fact) => fact === "strict" || fact === "rigorous") && brief("strictIsAboutWrites"),
        facts.includes("serial") && say("construct.endIsAStep"),
        hasUnended(given) && brief("endsLater"),
        aborts && say("construct.abortedRule", { kept: String(rules.abortedInGraph) }),
        aborts && brief("abortedWrites"),
        task === "repair" && say("construct.moveRule"),
        say("construct.markingRule", { task }),
      ),
      ...definitions(...claims.map((claim) => defineClaim(claim, rules)), say("definitions.readsFrom")),
    ],
    parts: [
      {
        type: "schedule",
        id: "schedule",
        weight: 1,
        label: say("construct.schedule"),
        pads: padsFor(problem),
      },
    ],
  };
}
