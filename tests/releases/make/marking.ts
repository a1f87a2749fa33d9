import { isDeepStrictEqual } from "node:util";
import { variantFor } from "@/lib/coursework/questions/variants.ts";
import { PRESET_NAMES } from "@/lib/engine/rules/rules.ts";
import { DIFFICULTIES } from "@/lib/exercises/kind.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { generateVariant, solutionOf } from "@/lib/exercises/variant.ts";
import { markerFor, markOf, partsOf } from "../marks.ts";
import { answersTo } from "./marking-answers.ts";
import { ownSubjectsOf } from "./own-subjects.ts";
import { COMPOSED, CONCEPTS, settingsOf } from "./questions.ts";

/** How many aimed problems may fail to show a misconception before that counts as a fault. */
const MOST_AIMS = 24;

const inTurn = (list, turn) => list[turn % list.length];

/** The reverse of `answerWith`. */
function changesTo(solution, answer) {
  const ids = Object.keys({ ...solution, ...answer });
  const changed = ids.filter((id) => !isDeepStrictEqual(solution[id], answer[id]));
  return Object.fromEntries(changed.map((id) => [id, answer[id] ?? null]));
}

function withMarkedAnswers(stored) {
  const solution = solutionOf(stored);
  const answers = answersTo(stored).map(([name, answer]) => ({
    name,
    changes: changesTo(solution, answer),
    mark: markOf(stored, answer),
  }));
  return { stored, marker: markerFor(stored), parts: partsOf(stored), solution, answers };
}

const markedProblem = (kind, order, turn) =>
  withMarkedAnswers(
    generateVariant({ kind, seed: `${turn}`, difficulty: inTurn(DIFFICULTIES, turn), ...order }),
  );

const diagnoses = ({ answers }, id) => answers.some(({ mark }) => mark.misconceptions.includes(id));

function problemShowing(kind, aim) {
  for (let turn = 0; turn < MOST_AIMS; turn++) {
    const preset = inTurn(PRESET_NAMES, Math.floor(turn / DIFFICULTIES.length));
    const problem = markedProblem(kind.id, { aim, preset }, turn);
    if (diagnoses(problem, aim)) return problem;
  }
  throw new Error(`No problem of ${kind.id} shows ${aim}`);
}

function problemsOfKind(kind, firstTurn) {
  const orders = [
    ...PRESET_NAMES.map((preset) => ({ preset })),
    ...settingsOf(kind),
    ...ownSubjectsOf(kind).map((schedule) => ({ schedule, preset: inTurn(PRESET_NAMES, firstTurn) })),
  ];
  const problems = orders.map((order, index) => markedProblem(kind.id, order, firstTurn + index));
  for (const { id } of kind.misconceptions) {
    if (!problems.some((problem) => diagnoses(problem, id))) problems.push(problemShowing(kind, id));
  }
  return problems;
}

/** Stored problems of every kind under every preset, each with some answers and their marks. */
export const markedProblems = () => [
  // Each kind starts a turn later, so that a preset does not always meet the same difficulty.
  ...KINDS.flatMap(problemsOfKind),
  ...CONCEPTS.map((authored, turn) =>
    markedProblem("concept", { preset: inTurn(PRESET_NAMES, turn), authored }, turn),
  ),
  ...COMPOSED.map((question, turn) =>
    withMarkedAnswers(variantFor({ preset: "standard", ruleChanges: {} }, question, `${turn}`)),
  ),
];
