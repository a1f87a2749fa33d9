import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess } from "../../../../engine/schedule/operation.ts";
import { list, op } from "../../../../language/message.ts";
import { fitting, UnfitSchedule } from "../../../adoption.ts";
import { bullets, paragraph, scheduleBlock, type Line } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { rowId } from "../shared/arrivals.ts";
import { STAMPS, timestampsBlock, timestampsByRule } from "../shared/stamped-schedule.ts";
import { CONTENDERS, type ContenderName } from "./contenders.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { ADMITS, ASKED, problemSchema, tabulate, type Problem } from "./problem.ts";

const nameOf = (name: ContenderName) => say(`compareProtocols.${name}`);

function verdictLines(problem: Problem, rules: Rules): Line[] {
  const schedule = readSchedule(problem.schedule);
  return problem.protocols.map((name) => {
    const objection = CONTENDERS[name](schedule, rules);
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

const countAdmitting = (problem: Problem, rules: Rules) =>
  Object.values(tabulate(problem, rules).protocols).filter(({ first }) => first === ADMITS).length;

export const compareProtocols: Kind<Problem> = {
  id: "compare-protocols",
  version: 1,
  markerVersion: 1,
  topic: "timestamps",
  title: say("compareProtocols.title"),
  summary: say("compareProtocols.summary"),
  lesson: [
    say("compareProtocols.lessonIdea"),
    say("compareProtocols.lessonDifferences"),
    say("compareProtocols.lessonMethod"),
  ],
  switches: ["timestampOrder", "lateVersion"],
  fixedRules: {
    restart: false,
    deadlock: "none",
    acquire: "on-use",
    thomas: false,
    uncommitted: "allow",
    validation: "overlap",
  },
  problemSchema,
  misconceptions,
  generate,

  adopt(schedule, { difficulty }) {
    const text = fitting(schedule, ["begin", "read", "write", "commit"]);
    if (!schedule.some(isItemAccess)) throw new UnfitSchedule(say("stepping.noAccess"));
    return { schedule: text, protocols: [...ASKED[difficulty]] };
  },

  pose(problem, rules) {
    const schedule = readSchedule(problem.schedule);
    const steps = schedule.map((operation, position) => ({
      id: rowId(position),
      label: say("compareProtocols.step", { step: position + 1, op: op(operation) }),
    }));
    const ruleOf = (name: ContenderName) =>
      say("compareProtocols.rule", {
        protocol: nameOf(name),
        rule: say(`compareProtocols.${name}-rule`, { ...STAMPS, late: rules.lateVersion }),
      });
    return {
      statement: [
        paragraph(say("compareProtocols.statement")),
        timestampsBlock(timestampsByRule(schedule, rules)),
        scheduleBlock(schedule),
      ],
      rules: [say("compareProtocols.admissionRule"), ...problem.protocols.map(ruleOf)].map((text) => ({
        text,
      })),
      parts: [
        {
          type: "table",
          id: "protocols",
          weight: 100,
          label: say("compareProtocols.table"),
          rowHead: { label: say("compareProtocols.protocol") },
          columns: [
            {
              id: "first",
              label: say("compareProtocols.first"),
              pick: "one",
              options: [{ id: ADMITS, label: say("compareProtocols.admits") }, ...steps],
            },
          ],
          rows: problem.protocols.map((name) => ({ id: name, label: nameOf(name) })),
        },
      ],
    };
  },

  solve: (problem, rules) => tabulate(problem, rules),

  hints: (problem, rules) => [
    { text: say("compareProtocols.hintMethod") },
    { text: say("compareProtocols.hintCount", { count: countAdmitting(problem, rules) }) },
    ...verdictLines(problem, rules).slice(0, 1),
  ],

  explain: (problem, rules) => [bullets(verdictLines(problem, rules))],

  features: (problem, rules) => ({
    operations: readSchedule(problem.schedule).length,
    admitting: countAdmitting(problem, rules),
  }),
};
