import { describe, expect, test } from "vitest";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { generateVariant } from "@/lib/exercises/variant.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { readBallot } from "@/lib/study/quiz/ballot.ts";
import { inOneLine } from "@/lib/study/quiz/one-line.ts";
import { wordKey, wordQuestion } from "@/lib/study/quiz/posing.ts";
import { focusesOn, puzzleOf, shortFocusOn } from "@/lib/study/quiz/puzzles/focus.ts";

const { text } = createSpeaker("en");
const verdictOn = (puzzle, answer) => puzzle.judge(readBallot(puzzle.accepts, answer));

test.each(KINDS.map(({ id }) => id))(
  "%s: the right answer is taken and right, however much is asked",
  (kind) => {
    const variant = generateVariant({ kind, difficulty: "easy", seed: "quiz" });
    const { parts, steps } = focusesOn(variant);
    const some = [...parts, ...steps.filter((_, at) => at % 3 === 0), ...steps.slice(-1)];
    for (const focus of [{}, shortFocusOn(variant), ...some.map((one) => one.focus)]) {
      const puzzle = puzzleOf({ plan: {}, variant, focus });
      const answer = puzzle.solution;
      expect(verdictOn(puzzle, answer), JSON.stringify(focus)).toEqual({
        score: 1,
        misconceptions: [],
        possibly: [],
      });
      expect(text(inOneLine(puzzle.sheet.parts, [answer], 0))).not.toBe("");
    }
  },
);

test("a wrong prediction of a step is put down to the wrong rule that gives it", () => {
  const order = { kind: "timestamps", difficulty: "easy", seed: "", ruleChanges: { thomas: true } };
  const variant = generateVariant({ ...order, schedule: "r1(y) w2(x) w1(x)" });
  const puzzle = puzzleOf({ plan: {}, variant, focus: { ask: 0, step: 2 } });
  const [{ id: row }] = puzzle.sheet.parts[0].rows;
  const fated = (fate) => ({ steps: { [row]: { ...puzzle.solution.steps[row], fate } } });
  expect(verdictOn(puzzle, fated("ignored")).score).toBe(1);
  expect(verdictOn(puzzle, fated("rejected"))).toMatchObject({ score: 0, possibly: ["thomas-forgotten"] });
  expect(verdictOn(puzzle, fated("not-run"))).toMatchObject({ score: 0, misconceptions: [] });
  expect(verdictOn(puzzle, { steps: { [row]: { fate: "ignored" } } }).score).toBe(0);
});

describe("a paused run", () => {
  const LOCKS = "w1(x) w2(y) w2(x) w1(y) c1 c2";
  const locking = (deadlock) => ({ schedule: LOCKS, "a.protocol": "locking", "a.deadlock": deadlock });
  const thomas = { schedule: "r1(y) w2(x) w1(x) c1", "a.protocol": "timestamp", "a.thomas": "true" };
  const script = [
    "CREATE TABLE t (id int PRIMARY KEY, v int);",
    "INSERT INTO t VALUES (1, 0);",
    "T1: BEGIN;",
    "T2: BEGIN;",
    "T1: UPDATE t SET v = 1 WHERE id = 1;",
    "T2: UPDATE t SET v = 2 WHERE id = 1;",
  ].join("\n");
  const undo = { method: "undo", log: "<start T1> <T1,x,1> <start T2> <T2,y,2> <commit T2>" };
  const aries = { method: "aries", log: "disk: P1=10\n10 update T1 P1\n20 update T1 P2\n30 commit T1" };
  const paused = (of, query, step) => ({ run: { of, query, side: 0, step } });

  test.each([
    ["schedule", thomas, 1, "What happens next to w1(x)?", "ignored"],
    ["schedule", locking("wait-die"), 1, "What happens next to w2(x)?", "rejected"],
    ["schedule", locking("wait-die"), 4, "What happens next to c2?", "unissued"],
    ["schedule", locking("wound-wait"), 1, "What happens next to w2(x)?", "waits"],
    ["schedule", locking("wound-wait"), 2, "Which transactions are aborted next", ["2"]],
    ["schedule", locking("detect"), 3, "Which transactions are aborted next", ["2"]],
    ["sql", { script }, 2, "UPDATE t SET v = 2", "waits"],
    ["log", undo, 0, "What does recovery do with T1?", "undo"],
    ["log", aries, 0, "What does the redo pass do with record 10?", "skipped"],
  ])("%s %j after step %i asks: %s", (of, query, step, asked, right) => {
    const puzzle = puzzleOf(paused(of, query, step));
    const [part] = puzzle.sheet.parts;
    expect(text(part.label)).toContain(asked);
    const scores = part.options.map(
      ({ id }) => verdictOn(puzzle, { next: part.type === "set" ? [id] : id }).score,
    );
    expect(part.options.filter((_, at) => scores[at] === 1).map(({ id }) => id)).toEqual([right].flat());
  });

  test("borrows the wrong rules of the kind that asks the same", () => {
    expect(verdictOn(puzzleOf(paused("schedule", thomas, 1)), { next: "rejected" }).misconceptions).toEqual([
      "thomas-forgotten",
    ]);
    const dying = puzzleOf(paused("schedule", locking("wait-die"), 1));
    expect(verdictOn(dying, { next: "waits" }).misconceptions).not.toEqual([]);
  });

  test("states its rules, and shows nothing beyond the pause", () => {
    const content = paused("schedule", thomas, 1);
    const question = wordQuestion(content, "en");
    expect(JSON.stringify(question.sheet.rules)).toContain("Thomas");
    expect(question.pause.replay).toEqual({
      schedule: wordKey(content, "en").replays[0].replay.schedule,
      steps: wordKey(content, "en").replays[0].replay.steps.slice(0, 2),
    });
  });

  test("is refused where nothing is left to predict", () => {
    expect(() => puzzleOf(paused("schedule", thomas, 3))).toThrow("quizRun.nothingNext");
  });
});
