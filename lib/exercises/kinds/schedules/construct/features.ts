import type { Features } from "../../../kind.ts";
import type { Problem } from "./problem.ts";

export function features({ goal, mostAccesses }: Problem): Features {
  return { goal, mostAccesses };
}
