import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { readLog } from "@/lib/coursework/grades/log.ts";
import { planOf } from "@/lib/coursework/questions/plan.ts";
import { checkDraft } from "@/lib/exercises/answer.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { explanationOf, readVariant, sheetOf } from "@/lib/exercises/variant.ts";
import { restore } from "@/lib/host/backup/restore.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { verifyCredentials } from "@/lib/people/accounts/sign-in.ts";
import { closeDatabase, db } from "@/lib/platform/database/client.ts";
import { createEmptyDatabase } from "../support/database.ts";
import { instructor, INSTRUCTOR, readingAt } from "./reading.ts";

const versions = readdirSync(import.meta.dirname).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);

test("the first release's dump is here", () => expect(versions).toContain("0.1.0"));

describe.each(versions)("the database of %s", (version) => {
  const file = (extension) => join(import.meta.dirname, `${version}.${extension}`);
  const { at, ...expected } = JSON.parse(readFileSync(file("json"), "utf8"));

  beforeAll(async () => {
    await closeDatabase();
    process.env.DATABASE_URL = await createEmptyDatabase();
    await restore(process.env.DATABASE_URL, file("backup"), {});
  });

  test("has every row, and gives the same grades", async () => {
    expect(await readingAt(new Date(at), Object.keys(expected.rows))).toEqual(expected);
  });

  test("still poses every problem, takes its draft and gives each answer its mark", async () => {
    const variants = await db().variant.findMany({
      include: { question: true, draft: true, submissions: { include: { mark: true } } },
    });
    for (const { content, question, draft, submissions } of variants) {
      const variant = readVariant(content);
      const sheet = sheetOf(variant);
      expect(planOf(question).kind).toBe(variant.kind);
      expect(() => speak(createSpeaker("es"), [sheet, explanationOf(variant)])).not.toThrow();
      if (draft) expect(checkDraft(sheet.parts, draft.answer)).toEqual({ answer: draft.answer });
      for (const { answer, mark } of submissions)
        expect(markAnswer(variant, answer).score, variant.kind).toBe(mark.score);
    }
  });

  test("lets its instructor sign in and read the audit log", async () => {
    const actor = await instructor();
    expect(await verifyCredentials(INSTRUCTOR, "here")).toMatchObject({ id: actor.id });
    const { courseId } = await db().auditEntry.findFirstOrThrow();
    expect((await readLog(actor, courseId)).entries).toHaveLength(expected.rows.AuditEntry);
  });
});
