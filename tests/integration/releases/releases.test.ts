import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { readOutcome } from "@/lib/coursework/attempts/marks.ts";
import { showMark } from "@/lib/coursework/attempts/shown-mark.ts";
import { loadAppeals } from "@/lib/coursework/grades/appeal-lists.ts";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { planOf } from "@/lib/coursework/questions/plan.ts";
import { checkDraft } from "@/lib/exercises/answer.ts";
import { explanationOf, readVariant, sheetOf } from "@/lib/exercises/variant.ts";
import { restore } from "@/lib/host/backup/restore.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { verifyCredentials } from "@/lib/people/accounts/sign-in.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { FIRST_RELEASE, RELEASES } from "../../releases/fixtures.ts";
import { markOf } from "../../releases/marks.ts";
import { owedMark } from "../../releases/owed-mark.ts";
import { forgetCachedGrades, instructor, INSTRUCTOR, readingAt } from "../../releases/reading.ts";
import { createEmptyDatabase } from "../support/database.ts";

test("the first release's dump is here", () =>
  expect(RELEASES.map(({ version }) => version)).toContain(FIRST_RELEASE));

describe.each(RELEASES)("the database of $version", (release) => {
  const { at, ...expected } = release.json("database.json");
  const isFirst = release.version === FIRST_RELEASE;

  beforeAll(async () => {
    await closeDatabase();
    process.env.DATABASE_URL = await createEmptyDatabase();
    await restore(process.env.DATABASE_URL, release.path("database.backup"), {});
  });

  test("has every row, and gives the same grades from its cache and from its facts", async () => {
    // Work becomes missed as time passes, which changes a total.
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(at) });
    onTestFinished(() => void vi.useRealTimers());
    const read = () => readingAt(new Date(at), Object.keys(expected.rows));
    // The first release pinned no totals.
    const pinned = isFirst ? { ...expected, totals: expect.anything() } : expected;
    expect(await read()).toEqual(pinned);
    await forgetCachedGrades();
    expect(await read()).toEqual(pinned);
  });

  test("still poses every problem, takes its draft and shows each answer its mark and diagnoses", async () => {
    const variants = await db().variant.findMany({
      include: { question: true, draft: true, submissions: { include: { mark: true } } },
    });
    for (const { content, question, draft, submissions } of variants) {
      const variant = readVariant(content);
      const sheet = sheetOf(variant);
      expect(planOf(question).kind).toBe(variant.kind);
      expect(() => speak(createSpeaker("es"), [sheet, explanationOf(variant)])).not.toThrow();
      if (draft) expect(checkDraft(sheet.parts, draft.answer)).toEqual({ answer: draft.answer });
      for (const { answer, mark } of submissions) {
        const { score, parts, misconceptions, possibly } = mark;
        const owed = owedMark(variant, { score, parts, misconceptions, possibly }, mark.marker);
        expect(markOf(variant, answer), variant.kind).toEqual(owed);
        const shown = showMark(variant, answer, readOutcome(mark));
        expect(shown).toMatchObject({ score, partScores: parts });
        expect(shown.diagnoses).toMatchObject(
          misconceptions.map((id) => ({ id, possibly: !isFirst && possibly.includes(id) })),
        );
      }
    }
  });

  test.runIf(isFirst)("has the marker on every mark", async () => {
    expect(await db().mark.count({ where: { marker: "1.1", keptAgainst: null } })).toBe(expected.rows.Mark);
  });

  test.runIf(isFirst)("has its open appeals waiting, with no owner and no mail to send", async () => {
    const appeals = await loadAppeals({ reply: null });
    expect(appeals.length).toBeGreaterThan(0);
    for (const appeal of appeals)
      expect(appeal).toMatchObject({ owner: null, state: "waiting", mailAt: null });
  });

  test("lets its instructor sign in and read the audit log", async () => {
    const actor = await instructor();
    expect(await verifyCredentials(INSTRUCTOR, "here")).toMatchObject({ id: actor.id });
    const { courseId } = await db().auditEntry.findFirstOrThrow();
    expect((await readLog(actor, courseId)).entries).toHaveLength(expected.rows.AuditEntry);
  });
});
