import { analysisOf, judgementsOf, type Analysis } from "../engine/analysis/analyze.ts";
import { createSpeaker } from "../language/speaker.ts";
import type { AnalyzeAnswer } from "./answers/analyze.ts";
import type { ErrorAnswer } from "./answers/error.ts";
import { answerOrError } from "./error-answer.ts";
import { publishAnalysis } from "./publish/analysis.ts";
import { publishWarnings } from "./publish/warnings.ts";
import { readRequest, requestSchema, type CheckedRequest, type RequestOptions } from "./request.ts";
import { wantedFields } from "./wanted-fields.ts";

function judgementsFor({ schedule, rules, items, limits }: CheckedRequest) {
  return judgementsOf(schedule, rules, { items, maxEdges: limits.edges, maxRangeItems: limits.rangeItems });
}

/** Throws an `InputError` for a bad request. */
export function analyzeRequest(input: unknown, options?: RequestOptions): [Analysis, CheckedRequest] {
  const request = readRequest(requestSchema, input, options);
  return [analysisOf(judgementsFor(request)), request];
}

/** Judges a schedule as written. `input` is validated, so it may come straight from JSON. */
export function analyze(input: unknown, options: RequestOptions = {}): Partial<AnalyzeAnswer> | ErrorAnswer {
  const answerTo = (rest: unknown) => {
    const request = readRequest(requestSchema, rest, options);
    const speaker = createSpeaker(options.locale ?? "en", request.preset);
    return Object.assign(publishAnalysis(judgementsFor(request), request.rules, speaker), {
      warnings: () => publishWarnings(request.warnings, speaker),
    });
  };
  return answerOrError(() => wantedFields<AnalyzeAnswer>(input, answerTo), options.locale);
}
