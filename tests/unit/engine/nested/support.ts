import { run } from "@/lib/api/run.ts";

function answerTo(request) {
  const answer = run(request);
  if ("error" in answer) throw new Error(answer.error.message);
  return answer;
}

export const nested = (schedule, fields = {}) => answerTo({ protocol: "nested", schedule, ...fields });
export const monitor = (schedule, fields = {}) => answerTo({ protocol: "monitor", schedule, ...fields });

const MARKS = { done: "", waits: "?", rewound: "<", aborted: "!", rejected: "!" };

/** What happened, in order: `w2(x)?` waits, `r1(x)<` is rolled back to, `T2!` is aborted. */
export const story = ({ steps }) =>
  steps
    .filter(({ event }) => event in MARKS)
    .map(({ event, op, tx }) => (MARKS[event] === "!" ? `T${tx}` : op) + MARKS[event])
    .join(" ");

/** The holders of an item after the first step on which an operation is done, as `1X 3S`. */
export function holdersAfter({ steps }, op, item) {
  const { locks } = steps.find((step) => step.op === op && step.event === "done").state;
  const holders = locks.find(({ resource }) => resource === item)?.holders ?? [];
  return holders.map(({ tx, mode }) => `${tx}${mode}`).join(" ");
}
