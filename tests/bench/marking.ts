import { isCostly } from "@/lib/coursework/attempts/cost.ts";
import { deriveMark } from "@/lib/coursework/attempts/marks.ts";
import { reviewMark, workedSolutionOf } from "@/lib/coursework/attempts/worked-solution.ts";
import { InputError } from "@/lib/engine/errors.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { UnfitSubject } from "@/lib/exercises/adoption.ts";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { generateVariant, readVariant, sheetOf } from "@/lib/exercises/variant.ts";
import { someAnswer } from "../support/answers.ts";
import { OWN_SUBJECTS, scheduleOf } from "./marking-subjects.ts";
import { milliseconds } from "./timing.ts";

const CHOSEN = process.env.KINDS?.split(",");

const ORDERS = {
  medium: { difficulty: "medium" },
  hard: {},
  "the largest size": { size: { transactions: 100, items: 100, operations: 100 } },
  ...Object.fromEntries(Object.entries(OWN_SUBJECTS).map(([name, schedule]) => [name, { schedule }])),
};

function variantOrNone(kind, order) {
  try {
    return generateVariant({ kind, difficulty: "hard", seed: "marking", ...order });
  } catch (error) {
    if (error instanceof UnfitSubject || error instanceof InputError) return undefined;
    throw error;
  }
}

/** The least of three, each on a fresh copy of the problem, as the first also pays for compiling. */
function costOf(variant, work) {
  const costs = [1, 2, 3].map(() => {
    const fresh = readVariant(JSON.parse(JSON.stringify(variant)));
    const start = milliseconds();
    work(fresh);
    return milliseconds() - start;
  });
  return Math.min(...costs);
}

/** The longest single stretch among solving, marking and reviewing, for a mixed answer and for the longest typed schedules. */
function measure(name, variant) {
  const { parts } = sheetOf(variant);
  const solution = workedSolutionOf(variant);
  const mixed = someAnswer({ parts, solution: solution.answer }, createRandom(name));
  const typed = parts.filter(({ type }) => type === "schedule");
  const longest = (typed.length > 0 ? [6, 20] : []).map((transactions) => ({
    ...mixed,
    ...Object.fromEntries(typed.map(({ id }) => [id, scheduleOf(transactions, 3, 60)])),
  }));
  const solving = costOf(variant, workedSolutionOf);
  return [mixed, ...longest].map((answer) => {
    const mark = deriveMark(variant, answer, new Date());
    const reviewing = costOf(variant, (fresh) => reviewMark(fresh, solution, answer, mark));
    return { name, ms: Math.max(solving, reviewing), costly: isCostly(variant, answer) };
  });
}

/** Whether all that is left on the request thread is cheap. Reviewing an answer includes marking it. */
export function bench() {
  const cases = KINDS.filter(({ id }) => CHOSEN?.includes(id) ?? true)
    .flatMap(({ id }) =>
      Object.entries(ORDERS).flatMap(([name, order]) => {
        const variant = variantOrNone(id, order);
        return variant ? measure(`${id}, ${name}`, variant) : [];
      }),
    )
    .sort((a, b) => b.ms - a.ms);
  const [inline, moved] = [false, true].map((side) => cases.filter(({ costly }) => costly === side));
  for (const [title, some] of Object.entries({ "On the request thread": inline, "On a worker": moved })) {
    console.log(`  ${title}, the costliest of ${some.length}:`);
    for (const { name, ms } of some.slice(0, 8)) console.log(`    ${ms.toFixed(0)} ms: ${name}`);
  }
  return [
    { claim: "longest stretch on the request thread, in ms", measured: inline[0]?.ms ?? 0, atMost: 30 },
  ];
}
