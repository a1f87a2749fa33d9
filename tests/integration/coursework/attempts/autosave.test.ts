import pg from "pg";
import { expect, onTestFinished, test, vi } from "vitest";
import { saveDraft } from "@/lib/coursework/attempts/drafts.ts";
import { makeStartedExam } from "../../../support/scene.ts";

test("an autosave is two statements, each prepared under a name", async () => {
  const { student, problems } = await makeStartedExam();
  const [{ id, solution }] = problems;
  const query = vi.spyOn(pg.Client.prototype, "query");
  onTestFinished(() => query.mockRestore());
  expect(await saveDraft(student, id, { answer: solution, revision: 0 })).toEqual({
    saved: true,
    revision: 1,
  });
  const named = { name: expect.stringMatching(/./) };
  expect(query.mock.calls.map(([statement]) => statement)).toMatchObject([named, named]);
});
