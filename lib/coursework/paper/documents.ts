import { askedParts } from "../../browser/progress.ts";
import { bullets, heading, paragraph } from "../../exercises/blocks.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { markdownBlocks } from "../../exercises/markdown.ts";
import type { Part } from "../../exercises/parts/part.ts";
import { explanationOf, sheetOf, solutionOf } from "../../exercises/variant.ts";
import { objectionToKey } from "../../formats/moodle.ts";
import type { PrintedBlock, PrintedDocument } from "../../formats/printed.ts";
import { say } from "../../language/catalogue.ts";
import { blankFor, keyFor } from "./parts.ts";
import type { Version, VersionSet } from "./versions.ts";

type Problem = Version["problems"][number];

const letterOf = (parts: readonly Part[], id: string) =>
  String.fromCharCode("a".charCodeAt(0) + parts.findIndex((part) => part.id === id));

const titleOf = ({ position, points, variant }: Problem) =>
  say("paper.question", { position, title: kindOf(variant.kind).title, points });

function conditionOf(parts: readonly Part[], { when }: Part): PrintedBlock[] {
  const choice = parts.find(({ id }) => id === when?.part);
  const option = choice?.type === "choice" ? choice.options.find(({ id }) => id === when?.is) : undefined;
  return choice && option
    ? [paragraph(say("paper.onlyIf", { letter: letterOf(parts, choice.id), option: option.label }))]
    : [];
}

function paperBlocks({ variant }: Problem): PrintedBlock[] {
  const { statement, rules, parts } = sheetOf(variant);
  return [
    ...statement,
    ...(rules.length > 0 ? [heading(say("question.rules")), bullets(rules)] : []),
    ...parts.flatMap((part) => [
      heading(say("paper.part", { letter: letterOf(parts, part.id), label: part.label })),
      ...conditionOf(parts, part),
      ...(part.help ? [paragraph(part.help)] : []),
      ...blankFor(part),
    ]),
  ];
}

function keyBlocks({ variant, points }: Problem, worked: boolean): PrintedBlock[] {
  const { parts } = sheetOf(variant);
  const solution = solutionOf(variant);
  const asked = askedParts(parts, solution);
  const weight = asked.reduce((sum, part) => sum + part.weight, 0);
  return [
    ...asked.flatMap((part) => {
      const right = solution[part.id];
      const share = Math.round((10 * points * part.weight) / weight) / 10;
      return [
        heading(say("paper.keyPart", { letter: letterOf(parts, part.id), label: part.label, points: share })),
        ...(right === undefined ? [] : [keyFor(part, right)]),
        ...(objectionToKey({ ...part, when: undefined }) ? [paragraph(say("paper.othersMayBeRight"))] : []),
      ];
    }),
    ...(worked ? [heading(say("question.workedSolution")), ...explanationOf(variant)] : []),
  ];
}

export const CONTENTS = ["papers", "key", "worked-key"] as const;
export type Contents = (typeof CONTENTS)[number];

/** A document for each version: the paper that a student gets, or its key. */
export function documentsOf({ assignment, versions }: VersionSet, contents: Contents): PrintedDocument[] {
  return versions.map(({ number, code, problems }) => ({
    label: say(contents === "papers" ? "paper.paperTitle" : "paper.keyTitle", {
      title: assignment.title,
      number,
      code,
    }),
    help: assignment.course.title,
    sections: [
      ...(contents === "papers"
        ? [
            {
              blocks: [
                paragraph(say("paper.name")),
                { type: "room", lines: 1 } as const,
                ...markdownBlocks(assignment.instructions),
              ],
            },
          ]
        : []),
      ...problems.map((problem) => ({
        label: titleOf(problem),
        blocks: contents === "papers" ? paperBlocks(problem) : keyBlocks(problem, contents === "worked-key"),
      })),
    ],
  }));
}
