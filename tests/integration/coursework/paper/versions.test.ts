import { expect, test } from "vitest";
import { plainText } from "@/lib/browser/phrase.ts";
import { setDropped } from "@/lib/coursework/grades/dropping.ts";
import { findByCode, listSets, newSet } from "@/lib/coursework/paper/sets.ts";
import { db } from "@/lib/platform/database/client.ts";
import { refusalOf } from "../../../support/refusals.ts";
import { exportToLatex, exportToMoodle, printVersions, requireVersions } from "../../../support/papers.ts";
import { enrol, makeAssignment, makeCourse, question } from "../../../support/scene.ts";

async function setOf(fields, versions = 1) {
  const teaching = await makeCourse();
  const { instructor } = teaching;
  const { id } = await makeAssignment(teaching, fields);
  const order = { set: newSet(), versions };
  const print = async (contents, more = {}) =>
    (await printVersions(instructor, id, { ...order, contents, ...more }, "en")).documents;
  const moodle = async () => (await exportToMoodle(instructor, id, order, "en")).xml;
  return { ...teaching, id, order, print, moodle };
}

const headingsIn = ({ sections }) => sections.flatMap(({ label }) => (label ? [plainText(label)] : []));

test("a set gives different versions, the same ones each time, and a key with each paper's code", async () => {
  const { instructor, id, order, print } = await setOf(
    { questions: [question("serializability", { difficulty: "medium" })] },
    "3",
  );
  const fewer = await requireVersions(instructor, id, { ...order, versions: 2 });
  const { versions } = await requireVersions(instructor, id, order);
  expect(new Set(versions.map(({ problems }) => problems[0].variant.problem.schedule)).size).toBe(3);
  expect(fewer.versions).toEqual(versions.slice(0, 2));

  const papers = await print("papers");
  const keys = await print("worked-key");
  versions.forEach(({ code }, index) => {
    for (const documents of [papers, keys]) expect(plainText(documents[index].stamp.text)).toContain(code);
  });
  expect(JSON.stringify(keys)).toContain('"edges"');
  expect(JSON.stringify(papers)).not.toMatch(new RegExp(`"edges"|${order.set}`));
});

test("a set outlasts a change of the questions, is listed, and is found by a code as someone would type it", async () => {
  const scene = await setOf({}, 2);
  const { instructor, id, order, print } = scene;
  const [key, again] = await Promise.all([print("key"), print("key")]);
  expect(again).toEqual(key);
  expect((await listSets(instructor, id)).sets).toMatchObject([{ set: order.set, outdated: false }]);
  await db().question.updateMany({ where: { assignmentId: id }, data: { kind: "timestamps", points: 3 } });
  expect(await print("key")).toEqual(key);
  expect(await print("key", { only: "2" })).toEqual([key[1]]);

  const [{ codes, outdated }] = (await listSets(instructor, id)).sets;
  const typed = ` (${codes[1].toLowerCase().replaceAll("0", "o")}) `;
  const found = await findByCode(instructor, (await makeAssignment(scene)).id, typed);
  expect([outdated, found]).toMatchObject([true, [{ set: order.set, number: 2, assignment: { id } }]]);
  const stranger = await setOf({});
  expect(await findByCode(stranger.instructor, stranger.id, typed)).toEqual([]);
});

test("each version is dealt as a student would be, and a pool's questions share a category in Moodle", async () => {
  const pool = { name: "Either", draw: 1 };
  const titled = (title, settings = {}) =>
    question("serializability", { points: 2.5, settings: { title, ...settings } });
  const questions = [titled("Always"), titled("One", { pool }), titled("Other", { pool })];
  const { order, print, moodle } = await setOf({ title: "Quiz", shuffleQuestions: true, questions }, 12);
  order.set = "0".repeat(32);
  const papers = (await print("papers")).map(headingsIn);
  const hands = ["Always,One", "Always,Other", "One,Always", "Other,Always"].map((hand) =>
    hand
      .split(",")
      .map((title, at) => `${at + 1}. ${title} (2.5 points)`)
      .join(),
  );
  expect([...new Set(papers.map(String))].sort()).toEqual(hands);
  const keys = await print("key");
  expect(keys.map(headingsIn)).toEqual(papers);
  expect(JSON.stringify(keys)).toContain("of the assignment");

  const xml = await moodle();
  expect(xml.match(/(?<=top\/)[^<]+/g)).toEqual([
    "Quiz/1. Always",
    "Quiz/Either/2. One",
    "Quiz/Either/3. Other",
  ]);
  expect(xml.match(/type="cloze"/g)).toHaveLength(36);
});

test.each([false, true])(
  "every ask is exported, and definitions unless the book is closed (%s)",
  async (closedBook) => {
    const questions = [question("recoverability", { settings: { further: [{ kind: "serializability" }] } })];
    const { instructor, id, order, moodle } = await setOf({
      mode: "exam",
      limitMinutes: 60,
      marks: "afterDue",
      solutions: "afterDue",
      closedBook,
      questions,
    });
    const { latex } = await exportToLatex(instructor, id, { ...order, contents: "papers" }, "en");
    for (const text of [latex, await moodle()]) {
      expect(text).toMatch(/narrowest class[^]*precedence graph/);
      expect(text.includes("Definitions")).toBe(!closedBook);
    }
  },
);

test("a key lists every accepted short answer, with those accepted since the papers were printed", async () => {
  const settings = (...accepted) => ({
    concept: {
      format: "short",
      prompt: "Which protocol?",
      options: accepted.map((content) => ({ content, right: true })),
      shuffle: false,
      explanation: "",
    },
  });
  const { id, print } = await setOf({
    questions: [question("concept", { settings: settings("2PL", "two-phase locking") })],
  });
  expect(JSON.stringify(await print("papers"))).not.toContain("2PL");
  await db().question.updateMany({
    where: { assignmentId: id },
    data: { settings: settings("2PL", "two-phase locking", "B2F") },
  });
  const [{ sections }] = await print("key");
  expect(sections[0].blocks.at(-1).lines.map(({ text }) => plainText(text))).toEqual([
    "2PL",
    "two-phase locking",
    "B2F",
  ]);
});

test("a dropped question leaves the paper and the Moodle export, and the rest keep their numbers and code", async () => {
  const { instructor, id, print, moodle } = await setOf({
    questions: [question("recoverability"), question()],
  });
  const [before] = await print("key");
  await setDropped(instructor, id, 1, true);
  expect(await print("key")).toEqual([{ ...before, sections: before.sections.slice(1) }]);
  expect([...(await moodle()).matchAll(/\/(\d)\. /g)].map(([, position]) => position)).toEqual(["2"]);
});

test("versions are for staff, and bounded", async () => {
  const { instructor, course, id } = await setOf({ questions: Array(7).fill(question()) });
  const ask = (actor, versions) => refusalOf(requireVersions(actor, id, { set: newSet(), versions }));
  const student = await enrol(course);
  expect(await ask(student, 1)).toBe("refusal.notFound");
  expect(await refusalOf(findByCode(student, id, "AB12CD"))).toBe("refusal.notFound");
  expect(await ask(instructor, 101)).toBe("paper.badCount");
  expect(await ask(instructor, 100)).toBe("paper.tooMany");
});
