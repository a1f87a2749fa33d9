import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Answer, Credits } from "../../../parts/part.ts";
import { essenceOf } from "../../../parts/text.ts";
import type { Problem } from "./problem.ts";

export function mark({ format, options }: Problem, _rules: Rules, { answer }: Answer): Credits {
  if (format !== "short" || typeof answer !== "string") return {};
  return {
    answer: { score: options.some(({ content }) => essenceOf(content) === essenceOf(answer)) ? 1 : 0 },
  };
}
