import { expect, test } from "vitest";
import { DEFAULT_RULES } from "@/lib/engine/rules/rules.ts";
import { checkDraft } from "@/lib/exercises/answer.ts";
import { readAsk } from "@/lib/exercises/asks/ask.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { sheetOf, solutionOf } from "@/lib/exercises/variant.ts";
import { variantsOf } from "../support/variants.ts";

const parents = { d: "b", e: "b", f: "d", g: "d", h: "e", j: "f", k: "g" };
const problem = {
  parents,
  schedule: "xl1(d) xl1(f) u1(d) xl1(j) xl2(b) xl2(d) u2(b) xl2(e) xl3(b) xl3(e) u3(e) xl3(e) xl4(b) xl4(f)",
  wanted: ["g", "j"],
};
const variant = { kind: "tree-protocol", rules: DEFAULT_RULES, problem };
const verdicts = {
  1: { at: "none", rule: "none" },
  2: { at: "3", rule: "parent-held" },
  3: { at: "3", rule: "no-second-lock" },
  4: { at: "1", rule: "parent-held" },
};

test.each([
  ["d f j g", 1, []],
  ["d g f j", 1, []],
  ["d f g j", 1, []],
  ["d j f g", 0.5, ["tree.parent-never-locked"]],
  ["b d f g j", 0.25, ["treeProtocol.extra"]],
  ["d f j", 0, ["treeProtocol.missing"]],
  ["g j", 0, ["tree.parent-never-locked"]],
])("the order %s earns %s", (order, score, notes) => {
  const { credits } = markAnswer(variant, { verdicts, order: order.split(" ") });
  expect([credits.verdicts.score, credits.order.score]).toEqual([1, score]);
  expect(credits.order.notes?.map(({ key }) => key) ?? []).toEqual(notes);
});

test.each([
  ["tree-starts-at-root", { 1: { at: "0", rule: "parent-held" } }],
  ["tree-is-two-phase", { 1: { at: "3", rule: "no-second-lock" } }],
  ["released-parent-will-do", { 2: verdicts[1] }],
  ["may-lock-again", { 3: verdicts[1] }],
  ["any-ancestor-will-do", { 4: verdicts[1] }],
])("%s is recognised", (id, mistakes) => {
  const { diagnoses } = markAnswer(variant, { verdicts: { ...verdicts, ...mistakes } });
  expect(diagnoses.map((diagnosis) => diagnosis.id)).toEqual([id]);
});

test.each([
  ["tree-starts-at-root", { at: "0", rule: "root-first" }],
  ["tree-is-two-phase", { at: "3", rule: "two-phase" }],
])("only an older problem offers the rule that %s imagines", (id, verdict) => {
  const answer = { verdicts: { ...verdicts, 1: verdict } };
  const older = readAsk({ version: 2, kind: variant.kind, rules: {}, problem });
  expect(checkDraft(sheetOf(variant).parts, answer)).not.toHaveProperty("answer");
  expect(checkDraft(sheetOf(older).parts, answer)).toEqual({ answer });
  expect(markAnswer(older, answer).diagnoses).toMatchObject([{ id, possibly: false }]);
});

test("the tree is drawn alike in whatever order its parents come back from storage", () => {
  const stored = { ...problem, parents: Object.fromEntries(Object.entries(parents).reverse()) };
  expect(sheetOf({ ...variant, problem: stored })).toEqual(sheetOf(variant));
});

test("the first illegal lock of a generated sequence breaks one rule, and no earlier one breaks any", () => {
  for (const generated of variantsOf("tree-protocol", 40, { difficulty: "hard" })) {
    const { schedule, parents } = generated.problem;
    for (const [tx, verdict] of Object.entries(solutionOf(generated).verdicts)) {
      const [held, seen] = [new Set(), new Set()];
      const faults = [...schedule.matchAll(new RegExp(`(\\w+)${tx}\\((\\w)\\)`, "g"))].flatMap(
        ([, verb, node], at) => {
          const broken = Object.entries({
            "exclusive-only": verb === "sl",
            "no-second-lock": verb !== "u" && seen.has(node),
            "parent-held": verb !== "u" && at > 0 && !held.has(parents[node]),
          });
          held[verb === "u" ? "delete" : "add"](node);
          seen.add(node);
          return broken.filter(([, is]) => is).map(([rule]) => ({ at: String(at), rule }));
        },
      );
      expect(faults, schedule).toEqual(verdict.at === "none" ? [] : [verdict]);
    }
  }
});
