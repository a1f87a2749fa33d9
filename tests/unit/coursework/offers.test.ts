import { expect, test } from "vitest";
import { plainText } from "@/lib/browser/phrase.ts";
import { offerAsks } from "@/lib/coursework/editor/offers.ts";

const offered = (text) => offerAsks({ preset: "standard", ruleChanges: {} }, text, "en");

test("transactions that compute are offered their own kind first, and other kinds are no weaker for it", () => {
  const { offers } = offered("r1(a)\nT1: a := a - 50\nr2(a)\nw1(a)\nT2: a := a * 2\nw2(a)\nc1 c2");
  expect(offers[0]).toMatchObject({ kind: "final-values", weak: false });
  expect(offers.find(({ kind }) => kind === "serializability")).toMatchObject({ weak: false, warnings: [] });
  expect(offers.find(({ kind }) => kind === "conflict-equivalence").weak).toBe(true);
});

test("a doubt about a log is told once, though the last kind to read it has none", () => {
  const { doubts, offers } = offered("<T1 start> <T1,x,5> <commit T1> <T2,y,3>");
  expect(doubts.map(plainText)).toEqual([expect.stringContaining("undo log or a redo log")]);
  expect(offers.at(-1)).toMatchObject({ kind: "aries", weak: true });
});
