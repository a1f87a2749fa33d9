import { expect, test } from "vitest";
import { updateAssignment } from "@/lib/coursework/assignments/editing.ts";
import { submitAnswer } from "@/lib/coursework/attempts/submit.ts";
import { correctKey, listKeys } from "@/lib/coursework/grades/keys.ts";
import { EVERY_FORMAT } from "../../../support/concepts.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { previewRegrade } from "../../../support/regrades.ts";
import { assignmentInput, makeStartedWork, problemsOf, question } from "../../../support/scene.ts";

const asking = (concept) => ({ tries: 1, questions: [question("concept", { settings: { concept } })] });
const BOTH_TRUE = { 0: { verdict: "true" }, 1: { verdict: "true" } };

test.each([
  ["number", "2,7", ["2.72 ± 0.05"]],
  ["list", "t1 t3", ["T3, T1", "T1, T3"]],
  ["set", "60 20", ["20, 60"]],
  ["blanks", ["shrinking", "for update"], ["growing|shrinking", "FOR UPDATE"]],
  ["table", ["121", ""], ["120 ± 1", "-"]],
  ["true-false", BOTH_TRUE, EVERY_FORMAT["true-false"].options.map(({ content }) => content)],
])("a corrected key for a %s earns its marks in a regrade", async (format, answer, key) => {
  const { instructor, assignment, student, problems } = await makeStartedWork(asking(EVERY_FORMAT[format]));
  await submitAnswer(student, problems[0].id, { answer: { answer } });
  const [{ choices, blanks }] = await listKeys(instructor, assignment.id);
  const offered = blanks?.turnedDown.flat() ?? choices.filter(({ count }) => count);
  expect(offered).toEqual(format === "true-false" ? [] : [{ content: [answer].flat()[0], count: 1 }]);
  await correctKey(instructor, assignment.id, 1, key);
  expect((await previewRegrade(instructor, assignment.id, {})).moves).toMatchObject([{ after: 10 }]);
});

test("after the start, the words around a blank can be corrected, and its key cannot", async () => {
  const { blanks } = EVERY_FORMAT;
  const { instructor, assignment, student } = await makeStartedWork(asking(blanks));
  const save = (from, to) =>
    updateAssignment(
      instructor,
      assignment.id,
      assignmentInput(asking({ ...blanks, text: blanks.text.replace(from, to) })),
    );
  await save("taken", "acquired");
  expect(JSON.stringify((await problemsOf(student, assignment))[0].parts)).toContain("acquired");
  expect(await refusalOf(save("growing", "shrinking"))).not.toBe("accepted");
  expect((await problemsOf(student, assignment))[0].solution.answer[0]).toBe("growing");
});
