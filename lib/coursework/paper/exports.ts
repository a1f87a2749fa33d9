import { setImmediate as letOthersRun } from "node:timers/promises";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { sheetOf } from "../../exercises/variant.ts";
import { moodleXmlOf, objectionToKey } from "../../formats/moodle.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { speak } from "../../language/spoken.ts";
import { parseInput } from "../../platform/refusal.ts";
import { CONTENTS, documentsOf } from "./documents.ts";
import { makeVersions, newSet } from "./versions.ts";

/** The papers or the keys of a set, in words. */
export async function printVersions(actor: Actor, assignmentId: string, input: unknown, locale: Locale) {
  const { assignment, versions } = await makeVersions(actor, assignmentId, input);
  const { contents } = parseInput(z.object({ contents: z.enum(CONTENTS) }), input);
  const speaker = createSpeaker(locale, rulesOfCourse(assignment.course).preset);
  const documents = [];
  for (const version of versions) {
    await letOthersRun();
    documents.push(...speak(speaker, documentsOf({ assignment, versions: [version] }, contents)));
  }
  return { assignment, contents, documents };
}

export async function exportToMoodle(actor: Actor, assignmentId: string, input: unknown, locale: Locale) {
  const { assignment, versions } = await makeVersions(actor, assignmentId, input);
  const { text } = createSpeaker(locale);
  const pools = assignment.questions.map(({ position, kind }, index) => {
    const title = `${position}. ${text(kindOf(kind).title)}`;
    return {
      category: [assignment.title, title],
      variants: versions.flatMap(({ number, problems }) =>
        problems
          .slice(index, index + 1)
          .map(({ variant }) => ({ name: text(say("paper.moodleName", { title, number })), variant })),
      ),
    };
  });
  return { title: assignment.title, xml: await moodleXmlOf(pools, locale) };
}

/** For each question, the parts that a Moodle export leaves out, and why. */
export async function previewMoodleExport(actor: Actor, assignmentId: string) {
  const { assignment, versions } = await makeVersions(actor, assignmentId, { set: newSet(), versions: 3 });
  const questions = assignment.questions.map(({ position, kind }, index) => {
    const sheets = versions.flatMap(({ problems }) =>
      problems.slice(index, index + 1).map(({ variant }) => sheetOf(variant)),
    );
    const parts = [
      ...new Map(sheets.flatMap((sheet) => sheet.parts).map((part) => [part.id, part])).values(),
    ];
    const leftOut = parts.flatMap((part) => {
      const objection = objectionToKey(part);
      return objection ? [{ label: part.label, objection }] : [];
    });
    return { position, title: kindOf(kind).title, leftOut, whole: leftOut.length === parts.length };
  });
  return { assignment, questions };
}
