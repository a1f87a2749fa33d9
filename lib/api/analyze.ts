import { analyzeSchedule, type Analysis } from "../engine/analysis/analyze.ts";
import { createSpeaker } from "../language/speaker.ts";
import type { AnalyzeAnswer } from "./answers/analyze.ts";
import type { ErrorAnswer } from "./answers/error.ts";
import { answerOrError } from "./error-answer.ts";
import { publishAnalysis } from "./publish/analysis.ts";
import { readRequest, requestSchema, type CheckedRequest, type RequestOptions } from "./request.ts";

/** Throws an `InputError` for a bad request. */
export function analyzeRequest(input: unknown, options?: RequestOptions): [Analysis, CheckedRequest] {
  const request = readRequest(requestSchema, input, options);
  const { schedule, rules, items, limits } = request;
  const bounds = { maxEdges: limits.edges, maxRangeItems: limits.rangeItems };
  return [analyzeSchedule(schedule, rules, { items, ...bounds }), request];
}

/** Judges a schedule as written. `input` is validated, so it may come straight from JSON. */
export function analyze(input: unknown, options: RequestOptions = {}): AnalyzeAnswer | ErrorAnswer {
  return answerOrError(() => {
    const [analysis, { rules, preset }] = analyzeRequest(input, options);
    return publishAnalysis(analysis, rules, createSpeaker(options.locale ?? "en", preset));
  }, options.locale);
}
