import { describe, expect, test } from "vitest";
import { checkDraft } from "@/lib/exercises/answer.ts";
import { readVariant, sheetOf } from "@/lib/exercises/variant.ts";
import { RELEASES } from "../../releases/fixtures.ts";
import { answerWith, markOf, partsOf } from "../../releases/marks.ts";
import { owedMark } from "../../releases/owed-mark.ts";

describe.each(RELEASES)("the marks of $version", (release) => {
  const problems = release
    .jsonLines("marking.jsonl")
    .map((problem, index) => ({ ...problem, line: index + 1 }));
  const kinds = [...release.json("kinds.json").map(({ id }) => id), "concept"];
  const presetsOf = (some) => new Set(some.map(({ stored }) => stored.preset));

  test.each(kinds)("%s has the same parts, scores and diagnoses under every preset", (kind) => {
    const ofKind = problems.filter(({ stored }) => stored.kind === kind);
    expect(presetsOf(ofKind)).toEqual(presetsOf(problems));
    for (const { stored, marker, parts, solution, answers, line } of ofKind) {
      const variant = readVariant(stored);
      expect(partsOf(variant), `line ${line}`).toEqual(parts);
      for (const { name, changes, mark } of answers) {
        const answer = answerWith(solution, changes);
        expect(checkDraft(sheetOf(variant).parts, answer), `line ${line}, ${name}`).toEqual({ answer });
        expect(markOf(variant, answer), `line ${line}, ${name}`).toEqual(owedMark(variant, mark, marker));
      }
    }
  });
});
