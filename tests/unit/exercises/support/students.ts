import { askedParts } from "@/lib/browser/progress.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { exposedBy } from "@/lib/exercises/diagnosis.ts";
import { atRandom, guess } from "@/lib/exercises/guessing.ts";
import { markAnswer, scoreAnswer } from "@/lib/exercises/marking.ts";
import { sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { withSlip } from "./slips.ts";

/* Simulated students. They know nothing of any one kind, nor of which steps decide. */

const TRIES = 3;
const MOST_DRAWS = 20;

const textOf = (value) => JSON.stringify(Array.isArray(value) ? value.toSorted() : value);

/** `base` with every cell, edge, tick and choice in which `theirs` departs from `right`. */
function overlaid(part, base, theirs, right) {
  if (part.type === "table") {
    const rowOf = ({ id }) => {
      const departing = Object.entries(theirs[id] ?? {}).filter(
        ([column, cell]) => textOf(cell) !== textOf(right[id]?.[column]),
      );
      return [id, { ...base[id], ...Object.fromEntries(departing) }];
    };
    return Object.fromEntries(part.rows.map(rowOf));
  }
  if (part.type !== "set" && part.type !== "graph") return textOf(theirs) === textOf(right) ? base : theirs;
  const extra = theirs.filter((id) => !right.includes(id) && !base.includes(id));
  return [...base.filter((id) => theirs.includes(id) || !right.includes(id)), ...extra];
}

/** Two wrong rules cannot be run together, so this student makes the mistakes of each. */
function holdingBoth({ parts, solution }, one, other) {
  const merged = parts
    .filter(({ id }) => one[id] !== undefined && other[id] !== undefined && solution[id] !== undefined)
    .map((part) => [part.id, overlaid(part, one[part.id], other[part.id], solution[part.id])]);
  return { ...one, ...other, ...Object.fromEntries(merged) };
}

/** A change that leaves a right answer is no slip, so another is drawn. */
function slipping({ variant, parts }, answer, random) {
  for (let drawn = 0; drawn < MOST_DRAWS; drawn++) {
    const marking = markAnswer(variant, withSlip(parts, answer, random));
    if (marking.score < 1) return [marking];
  }
  return [];
}

/** The best of three tries. Each keeps the parts whose score `keeps` likes, and repeats no guess that it need not. */
function guessing({ variant, parts }, keeps, random) {
  const tried = new Set();
  function freshGuess(part) {
    const guesses = Array.from({ length: MOST_DRAWS }, () => guess(part, atRandom(random)));
    return guesses.find((one) => !tried.has(part.id + JSON.stringify(one))) ?? guesses[0];
  }
  let kept = {};
  let best = 0;
  for (let number = 1; number <= TRIES; number++) {
    const answer = Object.fromEntries(parts.map((part) => [part.id, kept[part.id] ?? freshGuess(part)]));
    const { score, credits } = markAnswer(variant, answer);
    const asked = askedParts(parts, answer).map(({ id }) => id);
    for (const id of asked) tried.add(id + JSON.stringify(answer[id]));
    kept = Object.fromEntries(asked.filter((id) => keeps(credits[id].score)).map((id) => [id, answer[id]]));
    best = Math.max(best, score);
  }
  return best;
}

const names = ({ diagnoses }, ...ids) => diagnoses.some(({ id }) => ids.includes(id));

const isBlamed = ({ diagnoses }) => diagnoses.some(({ possibly }) => !possibly);

const atAGuess = ({ parts }, random) =>
  Object.fromEntries(parts.map((part) => [part.id, guess(part, atRandom(random))]));

function sit(kind, variant, random) {
  const { problem, rules } = variant;
  const solution = solutionOf(variant);
  const paper = { variant, solution, parts: sheetOf(variant).parts };
  const exposed = exposedBy(kind, problem, rules);
  const holders = kind.misconceptions
    .filter(({ id }) => exposed.includes(id))
    .map((wrong) => ({ id: wrong.id, answer: { ...solution, ...wrong.answer(problem, rules) } }));
  const [one, other] = random.shuffle(holders);
  const slipped = slipping(paper, solution, random);
  const hasTableOrGraph = paper.parts.some(({ type }) => type === "table" || type === "graph");
  return {
    ruleScores: holders.map(({ id, answer }) => ({ id, score: scoreAnswer(variant, answer) })),
    namedDespiteSlip: holders.flatMap(({ id, answer }) =>
      slipping(paper, answer, random).map((marking) => names(marking, id)),
    ),
    namedOneOfTwo: other
      ? [names(markAnswer(variant, holdingBoth(paper, one.answer, other.answer)), one.id, other.id)]
      : [],
    slipBlamed: slipped.map(isBlamed),
    slipScores: hasTableOrGraph ? slipped.map(({ score }) => score) : [],
    guessKeepingFull: [guessing(paper, (score) => score === 1, random)],
    guessKeepingAny: [guessing(paper, (score) => score > 0, random)],
    guessBlamed: Array.from({ length: TRIES }, () => isBlamed(markAnswer(variant, atAGuess(paper, random)))),
  };
}

/** Rounded, so that noise in the sum never decides a bound. */
export function percentOf(values) {
  const total = values.reduce((sum, value) => sum + Number(value), 0);
  return values.length > 0 ? Number(((100 * total) / values.length).toFixed(6)) : undefined;
}

/** How each simulated student fares on a sample of one kind, in percent. A figure with no cases is undefined. */
export function measureStudents(kind, sample) {
  const random = createRandom(kind.id);
  const sittings = sample.map((variant) => sit(kind, variant, random));
  const all = (name) => sittings.flatMap((sitting) => sitting[name]);
  const guessers = [all("guessKeepingFull"), all("guessKeepingAny")];
  const scoresOf = (rule) => all("ruleScores").flatMap(({ id, score }) => (id === rule ? score : []));
  const ruleScores = kind.misconceptions
    .map(({ id }) => ({ id, score: percentOf(scoresOf(id)) }))
    .filter(({ score }) => score !== undefined);
  return {
    ruleScores,
    kindestRuleScore: ruleScores.length > 0 ? Math.max(...ruleScores.map(({ score }) => score)) : undefined,
    namedDespiteSlip: percentOf(all("namedDespiteSlip")),
    namedOneOfTwo: percentOf(all("namedOneOfTwo")),
    slipBlamed: percentOf(all("slipBlamed")),
    slipScore: percentOf(all("slipScores")),
    guessBlamed: percentOf(all("guessBlamed")),
    guessScore: Math.max(...guessers.map(percentOf)),
    guessFullMarks: Math.max(...guessers.map((scores) => percentOf(scores.map((score) => score === 1)))),
  };
}
