import type { Rules } from "../../../../engine/rules/rules.ts";
import { list, op } from "../../../../language/message.ts";
import { bullets, type Block, type Line } from "../../../blocks.ts";
import { framed } from "../../../replay/run-frames.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { say } from "./messages.ts";
import type { Problem } from "./problem.ts";
import { nameOf } from "./sheet.ts";
import { countAdmitting } from "./solution.ts";
import { CONTENDERS } from "./workings/contenders.ts";

function verdictLines(problem: Problem, rules: Rules): Line[] {
  const schedule = readSchedule(problem.schedule);
  return problem.protocols.map((name) => {
    const objection = CONTENDERS[name](schedule, rules, problem.timestamps);
    const operation = objection && schedule[objection.position];
    const protocol = nameOf(name);
    if (!operation)
      return {
        text: say("compareProtocols.admitted", { protocol, why: say(`compareProtocols.${name}-admits`) }),
      };
    const { position } = objection;
    const reasons = list(objection.reasons(), "space");
    return {
      text: say("compareProtocols.stopped", { protocol, step: position + 1, op: op(operation), reasons }),
      positions: [position],
    };
  });
}

export function hints(problem: Problem, rules: Rules): Line[] {
  return [
    { text: say("compareProtocols.hintMethod") },
    { text: say("compareProtocols.hintCount", { count: countAdmitting(problem, rules) }) },
    ...verdictLines(problem, rules).slice(0, 1),
  ];
}

export function explain(problem: Problem, rules: Rules): Block[] {
  const schedule = readSchedule(problem.schedule);
  const lines = verdictLines(problem, rules).map((line, index) => {
    const name = problem.protocols[index];
    return framed(line, {
      pictures: name && CONTENDERS[name].tables(schedule, rules, problem.timestamps),
      settles: [{ part: "protocols", at: name }],
    });
  });
  return [bullets(lines)];
}
