import type { Answer } from "../../../parts/part.ts";
import type { Problem } from "./problem.ts";

export function solve({ example }: Problem): Answer {
  return { schedule: example };
}
