import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "@/lib/engine/random.ts";
import { QUESTION_KINDS } from "@/lib/exercises/kinds/index.ts";
import { explanationOf, hintsOf, sheetOf } from "@/lib/exercises/variant.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak } from "@/lib/language/spoken.ts";
import { db } from "@/lib/platform/database/client.ts";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import { wrongAnswers } from "../support/answers.ts";
import {
  everyKindOfQuestion,
  hoursFromNow,
  makeStartedExam,
  makeStartedWork,
  question,
} from "../support/scene.ts";
import { expect, test } from "./support/fixtures.ts";
import { visitorFor } from "./support/session.ts";

const speaker = createSpeaker("en");
const further = [
  { kind: "recoverability", parts: { class: 1 } },
  { kind: "deadlock-prevention", options: { policy: "wound-wait" } },
];
const questions = [
  ...everyKindOfQuestion(),
  question("serializability", { settings: { further } }),
  question("timestamps", {
    settings: { further, schedule: "r1(x) r2(x) w1(x) w2(x) c1 c2", disguise: true },
  }),
];

/** The names under which a key, a marking or a stored problem would travel. */
const FIELDS =
  /\\?"(seed|problem|solution|explanation|marking|credits|slips|diagnoses|misconceptions|right)\\?":[[{t]/;

const sentencesIn = (value) => JSON.stringify(speak(speaker, value)).match(/[A-Za-z][a-z ]{18,}[a-z]/g) ?? [];

/** What only the worked solution and the hints say. */
function secretsOf({ seed, variant }, sheets) {
  const told = sentencesIn([explanationOf(variant), hintsOf(variant)]);
  return [seed, ...told.filter((words) => !sheets.includes(words))];
}

const leaksIn = (text, secrets) => [
  ...secrets.filter((secret) => text.includes(secret)),
  ...(FIELDS.exec(text) ?? []),
];

/** The page as a first visit gets it, and as a click on a link does. */
async function bothForms(visitor, path) {
  const replies = [await visitor.get(path), await visitor.navigate(path)];
  expect(
    replies.map(({ status }) => status),
    path,
  ).toEqual([200, 200]);
  return replies.map(({ text }) => text()).join("\n");
}

const sheetsOf = (problems) =>
  JSON.stringify(
    speak(
      speaker,
      problems.map(({ variant }) => sheetOf(variant)),
    ),
  );

test("no kind's homework holds its answer until the solution is due", async ({ site }) => {
  const { student, assignment, problems } = await makeStartedWork({ questions, solutions: "afterDue" });
  const visitor = await visitorFor(site, student);
  const home = `/assignments/${assignment.id}`;
  // The kinds' titles are on every page of the assignment.
  const titles = JSON.stringify(QUESTION_KINDS.map(({ title }) => speaker.text(title)));
  const secrets = problems.map((problem) => secretsOf(problem, sheetsOf([problem]) + titles));

  for (const [index, problem] of problems.entries()) {
    const [answer] = wrongAnswers(problem, createRandom("leaks"), 1);
    const saved = await visitor.sendJson("PUT", `/api/variants/${problem.id}/draft`, { answer, revision: 0 });
    const submitted = await visitor.sendJson("POST", `/api/variants/${problem.id}/submissions`, { answer });
    expect([saved.json(), submitted.json()]).toEqual([{ saved: true, revision: 1 }, { outcome: "marked" }]);
    const page = await bothForms(visitor, `${home}/questions/${index + 1}`);
    expect.soft(leaksIn(page, secrets[index]), problem.variant.kind).toEqual([]);
  }
  expect(leaksIn(await bothForms(visitor, home), secrets.flat())).toEqual([]);

  // The same search must find the solution once it is there.
  await db().assignment.update({ where: { id: assignment.id }, data: { dueAt: hoursFromNow(-0.5) } });
  for (const [index, { seed, variant }] of problems.entries()) {
    const page = (await visitor.navigate(`${home}/questions/${index + 1}`)).text();
    expect
      .soft(
        secrets[index].some((secret) => page.includes(secret)),
        variant.kind,
      )
      .toBe(true);
    expect.soft(page).not.toContain(seed);
  }
  visitor.close();
});

/** What a page says. Its preloads and its marks for streaming come in whichever order the render happens to go. */
const contentOf = (html) =>
  [/<title>[^]*?<\/title>/, /<header[^]*<\/main>/].map((part) =>
    part.exec(html)[0].replace(/<(script|template)[^]*?<\/\1>|<!--.*?-->/g, ""),
  );

test("an exam's pages are the same whether its answers are right or wrong", async ({ site }) => {
  const { student, assignment, attempt, problems } = await makeStartedExam({ questions });
  const visitor = await visitorFor(site, student);
  const home = `/assignments/${assignment.id}`;
  const secrets = problems.flatMap((problem) => secretsOf(problem, sheetsOf(problems)));
  for (const { id, solution } of problems)
    await visitor.sendJson("PUT", `/api/variants/${id}/draft`, { answer: solution, revision: 0 });
  expect(leaksIn(await bothForms(visitor, `${home}/exam`), secrets)).toEqual([]);

  const handedIn = await visitor.sendJson("POST", `/api/attempts/${attempt.id}/hand-in`, {});
  expect(handedIn.json()).toEqual({ remainingMs: 0, finished: true });
  const paths = ["/", `/courses/${assignment.courseId}`, home, `${home}/questions/1`, "/practice"];
  const shown = () => Promise.all(paths.map(async (path) => contentOf((await visitor.get(path)).text())));
  const whenRight = await shown();
  const marks = { submission: { variant: { attemptId: attempt.id } } };
  expect(
    await db().mark.updateMany({ where: { ...marks, score: 1 }, data: { score: 0, parts: {} } }),
  ).toEqual({ count: problems.length });
  expect(await shown()).toEqual(whenRight);
  for (const path of paths) expect(leaksIn(await bothForms(visitor, path), secrets), path).toEqual([]);
  visitor.close();
});

test("no script that a browser can fetch holds the engine or its words", () => {
  const scriptsIn = (folder) =>
    readdirSync(join(PROJECT_ROOT, folder), { recursive: true, withFileTypes: true })
      .filter(({ name }) => name.endsWith(".js"))
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name), "utf8"))
      .join("\n");
  const marks = [
    "conflictSerializable",
    "No problem fits the brief",
    ...QUESTION_KINDS.flatMap(({ misconceptions, lesson }) => [
      ...misconceptions.slice(0, 1).map(({ id }) => id),
      ...sentencesIn(lesson.map((text) => ({ text }))).slice(0, 1),
    ]),
  ];
  const sent = scriptsIn(".next/static");
  const kept = scriptsIn("dist");
  expect(marks.filter((mark) => sent.includes(mark))).toEqual([]);
  expect(marks.filter((mark) => !kept.includes(mark))).toEqual([]);
  // The pages share the server's copy of the engine, and hold none of their own.
  const pages = scriptsIn(".next/server");
  expect(marks.filter((mark) => pages.includes(mark))).toEqual([]);
});
