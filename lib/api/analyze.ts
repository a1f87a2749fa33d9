import { analyzeSchedule, PROPERTIES, verdictsOf, type Analysis } from "../engine/analysis/analyze.ts";
import { explainAnomaly } from "../engine/analysis/explain/anomalies.ts";
import { explainVerdicts } from "../engine/analysis/explain/verdicts.ts";
import { explainLockProperty } from "../engine/analysis/explain/written-locks.ts";
import { LOCK_PROPERTIES } from "../engine/analysis/written-locks.ts";
import { formatSchedule } from "../engine/schedule/format.ts";
import type { Message } from "../language/message.ts";
import { createSpeaker, type Speaker } from "../language/speaker.ts";
import type { AnalyzeAnswer } from "./analyze-answer.ts";
import { answerOrRefuse, type Refusal } from "./refusal.ts";
import { readRequest, requestSchema, type Problem, type RequestOptions } from "./request.ts";

/** Throws an `InputError` for a bad request. */
export function analyzeRequest(input: unknown, options?: RequestOptions): [Analysis, Problem] {
  const problem = readRequest(requestSchema, input, options);
  const { schedule, rules, items, limits } = problem;
  const bounds = { maxEdges: limits.edges, maxRangeItems: limits.rangeItems };
  return [analyzeSchedule(schedule, rules, { items, ...bounds }), problem];
}

function recordOf<Key extends string, Value>(keys: readonly Key[], valueOf: (key: Key) => Value) {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

function witnessesOf(analysis: Analysis): AnalyzeAnswer["witnesses"] {
  const { precedence, view, recovery, cascades, lockable, locks, anomalies } = analysis;
  return {
    edges: precedence.edges,
    cycle: precedence.cycle ?? null,
    view,
    recoverable: recovery.recoverable ?? null,
    cascadeless: recovery.cascadeless ?? null,
    strict: recovery.strict ?? null,
    rigorous: recovery.rigorous ?? null,
    cascades: cascades.listed,
    cascadesCut: cascades.cut,
    lockable: lockable.holds ? { holds: true, placement: formatSchedule(lockable.placement) } : lockable,
    locks: locks ? recordOf(LOCK_PROPERTIES, (property) => locks[property] ?? null) : null,
    anomalies,
  };
}

function reasonsOf(analysis: Analysis, { rules }: Problem, speaker: Speaker): AnalyzeAnswer["reasons"] {
  const { schedule, locks, anomalies } = analysis;
  const verdicts = explainVerdicts(analysis);
  const paragraph = (messages: Message[]) => messages.map(speaker.text).join(" ");
  return {
    ...recordOf(PROPERTIES, (property) => paragraph(verdicts[property])),
    locks: locks
      ? recordOf(LOCK_PROPERTIES, (name) => speaker.text(explainLockProperty(schedule, locks, name, rules)))
      : null,
    anomalies: Object.fromEntries(
      anomalies.map((anomaly) => [anomaly.name, paragraph(explainAnomaly(schedule, anomaly))]),
    ),
  };
}

/** Judges a schedule as written. `input` is validated, so it may come straight from JSON. */
export function analyze(input: unknown, options: RequestOptions = {}): AnalyzeAnswer | Refusal {
  return answerOrRefuse(() => {
    const [analysis, problem] = analyzeRequest(input, options);
    const { schedule, precedence, serialOrders, locks, anomalies } = analysis;
    return {
      schedule: formatSchedule(schedule),
      edges: precedence.edges.map(({ from, to }) => [from, to] as const),
      ...verdictsOf(analysis),
      serialOrders: serialOrders.orders,
      serialOrdersCut: serialOrders.cut,
      anomalies: anomalies.map(({ name }) => name),
      locks: locks ? recordOf(LOCK_PROPERTIES, (property) => !locks[property]) : null,
      reasons: reasonsOf(analysis, problem, createSpeaker(options.locale ?? "en", problem.preset)),
      witnesses: witnessesOf(analysis),
    };
  }, options.locale);
}
