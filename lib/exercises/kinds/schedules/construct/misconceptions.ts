import type { Misconception } from "../../../kind.ts";
import type { Problem } from "./problem.ts";

/** A wrong rule leads to no one schedule. The marking says instead which condition fails, and why. */
export const misconceptions: Misconception<Problem>[] = [];
