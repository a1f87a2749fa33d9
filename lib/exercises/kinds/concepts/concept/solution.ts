import type { Answer } from "../../../parts/part.ts";
import type { Problem } from "./problem.ts";

export function solve({ format, options }: Problem): Answer {
  const right = options.flatMap((option, index) => (option.right ? [String(index)] : []));
  return {
    answer: format === "multiple" ? right : ((format === "single" ? right[0] : options[0]?.content) ?? ""),
  };
}
