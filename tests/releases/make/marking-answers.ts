import { isDeepStrictEqual } from "node:util";
import { createRandom } from "@/lib/engine/random.ts";
import { checkDraft } from "@/lib/exercises/answer.ts";
import { exposedBy } from "@/lib/exercises/diagnosis.ts";
import { atRandom, guess } from "@/lib/exercises/guessing.ts";
import { kindOf } from "@/lib/exercises/kinds/index.ts";
import { creditsFor, scoreAnswer } from "@/lib/exercises/marking.ts";
import { sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { someAnswer } from "../../support/answers.ts";

const CANDIDATES = 20;
const NEAR_MISSES = 40;

function misconceivedAnswers({ kind: id, problem, rules }, solution) {
  const kind = kindOf(id);
  const exposed = exposedBy(kind, problem, rules);
  return kind.misconceptions
    .filter((wrong) => exposed.includes(wrong.id))
    .map((wrong) => [wrong.id, { ...solution, ...wrong.answer(problem, rules) }]);
}

/** The right answer to a part with one option, edge or row taken from a guess. */
function withOneSlip(right, guessed, random) {
  if (typeof right !== "object") return guessed;
  if (!Array.isArray(right)) {
    const row = random.pick(Object.keys(guessed));
    return { ...right, [row]: guessed[row] };
  }
  const ids = [...right, ...guessed];
  if (ids.length === 0) return right;
  const id = random.pick(ids);
  return right.includes(id) ? right.filter((other) => other !== id) : [...right, id];
}

/** One slip and guesses after it. Some kinds forgive only a single slip, which a guess alone is too wild for. */
function nearMiss(parts, solution, random) {
  const slipped = random.pick(parts);
  const answerTo = (part, index) => {
    const [right, guessed] = [solution[part.id], guess(part, atRandom(random))];
    if (part === slipped) return withOneSlip(right, guessed, random);
    return index < parts.indexOf(slipped) && right ? right : guessed;
  };
  return Object.fromEntries(parts.map((part, index) => [part.id, answerTo(part, index)]));
}

/** Whether a part is forgiven something, or earns more than it would if the other parts were right. */
function earnsFollowThrough(variant, solution, answer) {
  return Object.entries(creditsFor(variant, answer)).some(([id, { score, followed }]) => {
    if (followed?.length) return true;
    if (score === 0 || isDeepStrictEqual(answer[id], solution[id])) return false;
    return score > (creditsFor(variant, { ...solution, [id]: answer[id] })[id]?.score ?? 1);
  });
}

/** Answers that between them reach each way of marking a variant, each with what it stands for. */
export function answersTo(variant) {
  const { parts } = sheetOf(variant);
  const solution = solutionOf(variant);
  const random = createRandom(JSON.stringify(variant));
  const candidates = Array.from({ length: CANDIDATES }, () => someAnswer({ parts, solution }, random));
  const nearMisses = Array.from({ length: NEAR_MISSES }, () => nearMiss(parts, solution, random));
  const isValid = (answer) => answer && "answer" in checkDraft(parts, answer);
  const misconceived = misconceivedAnswers(variant, solution);
  const isRight = (answer) => scoreAnswer(variant, answer) === 1;
  const follows = (answer) => earnsFollowThrough(variant, solution, answer);
  const answers = [
    ["right", solution],
    ["also right", candidates.find((answer) => isRight(answer) && !isDeepStrictEqual(answer, solution))],
    ...misconceived.map(([id, answer]) => [follows(answer) ? `${id}, with follow-through` : id, answer]),
    ["follow-through", [...nearMisses.filter(isValid), ...candidates].find(follows)],
    ["slips", candidates.findLast((answer) => !isRight(answer))],
    ["guess", Object.fromEntries(parts.map((part) => [part.id, guess(part, atRandom(random))]))],
    ["unfinished", Object.fromEntries(Object.entries(solution).slice(0, -1))],
  ];
  return answers.filter(([, answer]) => isValid(answer));
}
