import { expect } from "vitest";
import { markerFor } from "./marks.ts";

/**
 * What today's marker still owes an answer that `marker` marked: all of the mark, until its version is raised, and full
 * marks for ever. The first release recorded no version.
 */
export function owedMark(variant, mark, marker = "1.1") {
  if (marker === markerFor(variant)) return mark;
  return expect.objectContaining({ score: mark.score === 1 ? 1 : expect.any(Number) });
}
