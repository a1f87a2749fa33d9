import {
  explainCollection,
  explainMultiversion,
  multiversionNarrator,
  versionName,
} from "../../../../engine/protocols/explain/multiversion.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import { isItemAccess, itemsOf } from "../../../../engine/schedule/operation.ts";
import { list, op } from "../../../../language/message.ts";
import { bullets, paragraph, scheduleBlock } from "../../../blocks.ts";
import type { Kind } from "../../../kind.ts";
import type { TablePart } from "../../../parts/part.ts";
import { readSchedule } from "../../../stored-schedule.ts";
import { cascadeRule, fateOptions, rowId, stepLine, turningPointHints } from "../shared/arrivals.ts";
import { markFollowingThrough } from "../shared/follow-through.ts";
import { adoptStamped, stampOptions, STAMPS, timestampsBlock } from "../shared/stamped-schedule.ts";
import { generate } from "./generate.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { possibleVersions, problemSchema, runOf, startingVersions, type Problem } from "./problem.ts";
import { NONE, tabulate } from "./tabulate.ts";

const study = (problem: Problem, rules: Rules) => runOf(readSchedule(problem.schedule), problem, rules);

function partsOf(problem: Problem): TablePart[] {
  const schedule = readSchedule(problem.schedule);
  const versions = possibleVersions(schedule, problem);
  const none = { id: NONE, label: say("multiversion.none") };
  const versionsOf = (name: string) =>
    versions.flatMap(({ item, writeTs }) =>
      item === name ? { id: String(writeTs), label: versionName(item, writeTs) } : [],
    );
  return [
    {
      type: "table",
      id: "steps",
      weight: 80,
      label: say("multiversion.steps"),
      help: say("multiversion.stepsHelp", STAMPS),
      rowHead: { label: say("stepping.operation") },
      columns: [
        { id: "version", label: say("multiversion.takes"), pick: "one", options: [none] },
        {
          id: "fate",
          label: say("run.outcome"),
          pick: "one",
          options: fateOptions(["accepted", "rejected", "not-run"]),
        },
        {
          id: "read",
          label: STAMPS.rt,
          pick: "one",
          options: [
            ...stampOptions([
              ...Object.values(problem.timestamps),
              ...Object.values(problem.versions).flat(),
            ]),
            none,
          ],
        },
      ],
      rows: schedule.flatMap((operation, position) =>
        isItemAccess(operation)
          ? {
              id: rowId(position),
              label: op(operation),
              position,
              options: { version: [...versionsOf(operation.item), none] },
            }
          : [],
      ),
    },
    {
      type: "table",
      id: "end",
      weight: 20,
      label: say("multiversion.end"),
      help: say("multiversion.endHelp"),
      rowHead: { label: say("run.version") },
      columns: [
        {
          id: "status",
          label: say("run.status"),
          pick: "one",
          options: (["kept", "collectable", "absent"] as const).map((id) => ({
            id,
            label: say(`multiversion.${id}`),
          })),
        },
      ],
      rows: versions.map(({ id, item, writeTs }) => ({ id, label: versionName(item, writeTs) })),
    },
  ];
}

export const multiversion: Kind<Problem> = {
  id: "multiversion",
  version: 1,
  markerVersion: 1,
  topic: "timestamps",
  title: say("multiversion.title"),
  summary: say("multiversion.summary"),
  lesson: [
    say("multiversion.lessonIdea"),
    say("multiversion.lessonWrites", STAMPS),
    say("multiversion.lessonCollection"),
  ],
  switches: ["lateVersion", "cascade", "timestampOrder"],
  fixedRules: { restart: false, uncommitted: "allow" },
  problemSchema,
  misconceptions,
  generate,

  adopt: (schedule, brief) => ({
    ...adoptStamped(schedule, brief),
    versions: Object.fromEntries(itemsOf(schedule).map((item) => [item, [0]])),
  }),

  pose: (problem, rules) => ({
    statement: [
      paragraph(
        say("multiversion.statement", {
          ...STAMPS,
          versions: list(
            startingVersions(problem).flatMap(({ item, stamps }) =>
              stamps.map((writeTs) => versionName(item, writeTs)),
            ),
          ),
        }),
      ),
      timestampsBlock(problem.timestamps),
      scheduleBlock(readSchedule(problem.schedule)),
    ],
    rules: [
      say("multiversion.choiceRule", STAMPS),
      say("multiversion.readRule", STAMPS),
      say("multiversion.writeRule", { ...STAMPS, late: rules.lateVersion }),
      say("stepping.rejectionRule"),
      say("multiversion.abortRule", STAMPS),
      cascadeRule(rules),
      say("multiversion.collectionRule", STAMPS),
    ].map((text) => ({ text })),
    parts: partsOf(problem),
  }),

  solve: (problem, rules) => tabulate(readSchedule(problem.schedule), problem, rules),

  mark(problem, rules, given) {
    const schedule = readSchedule(problem.schedule);
    return markFollowingThrough(partsOf(problem), given, (own) =>
      tabulate(schedule, problem, rules, { own }),
    );
  },

  hints: (problem, rules) => [
    { text: say("multiversion.hintMethod", STAMPS) },
    ...turningPointHints(study(problem, rules), explainMultiversion),
    { text: say("multiversion.hintCollection") },
  ],

  explain(problem, rules) {
    const { steps, finalState } = study(problem, rules);
    const collected = explainCollection(finalState);
    return [
      paragraph(say("stepping.inOrder")),
      // Several versions are there at the start, so the step's own naming of one says more than "the initial value".
      bullets(
        steps.map((step) => stepLine({ ...step, readFrom: step.readFrom || undefined }, explainMultiversion)),
      ),
      ...multiversionNarrator.tables(finalState),
      ...collected.map(paragraph),
      paragraph(say("multiversion.restKept", { some: String(collected.length > 0) })),
    ];
  },

  features(problem, rules) {
    const { operations, aborted, finalState } = study(problem, rules);
    const versions = finalState.items.flatMap((each) => each.versions);
    return {
      operations: operations.length,
      aborted: aborted.length,
      versions: versions.length,
      collectable: versions.filter(({ collectable }) => collectable).length,
    };
  },
};
