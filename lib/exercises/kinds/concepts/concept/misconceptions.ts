import type { Misconception } from "../../../kind.ts";
import type { Concept } from "./problem.ts";

export const misconceptions: Misconception<Concept>[] = [];
