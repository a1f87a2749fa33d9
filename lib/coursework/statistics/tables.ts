import { roundPoints } from "../../browser/points.ts";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { nameTopic } from "../../exercises/topics.ts";
import { csvStream } from "../../formats/csv.ts";
import { say, type Namespaces } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { list, type Wording } from "../../language/message.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db } from "../../platform/database/client.ts";
import { parseInput, refuse } from "../../platform/refusal.ts";
import { toWallClock } from "../../platform/time-zones.ts";
import { studentsIn } from "../grades/class-grades.ts";
import { averageAssignments, distributeGrades } from "./averages.ts";
import { findBehind } from "./behind.ts";
import { OUTCOMES, minutesTaken, summariseTime } from "./effort.ts";
import { measureMastery } from "./mastery.ts";
import { rankMisconceptions } from "./misconceptions.ts";
import { analyse } from "./questions.ts";
import { summariseQuestions } from "./results.ts";
import { openClass, type ClassView, type Scope } from "./scope.ts";
import { everyResult } from "./student-lists.ts";
import { BANDS } from "./summary.ts";
import { loadTimeline } from "./timeline.ts";

/* The numbers behind each chart, as rows for a spreadsheet. Marks are fractions of 1. */

type Row = (Wording | null)[];
type Rows = Iterable<Row> | AsyncIterable<Row>;
type Table = (view: ClassView) => Promise<Rows>;

const heads = (...names: (keyof Namespaces["column"])[]) => names.map((name) => say(`column.${name}`));
const PERSON = heads("student", "email", "section");
const QUESTION = heads("question", "title");

const from =
  <T>(load: (view: ClassView) => Promise<T>, rowsOf: (loaded: T, view: ClassView) => Rows): Table =>
  async (view) =>
    rowsOf(await load(view), view);

const ofAssignment: typeof from = (load, rowsOf) => (view) => {
  if (!view.assignmentId) throw refuse("invalid", "statistics.needsAssignment");
  return from(load, rowsOf)(view);
};

async function* studentRows(minutes: ReadonlyMap<string, number>, view: ClassView): AsyncIterable<Row> {
  yield [
    ...PERSON,
    ...heads("points", "minutes"),
    ...view.questions.map(({ position }) => say("results.shortQuestion", { position })),
  ];
  for await (const { id, name, email, section, earned, excused, awaiting, scores } of everyResult(view)) {
    const points = awaiting.includes(true) ? say("written.awaiting") : earned && roundPoints(earned);
    yield [
      name,
      email,
      section,
      excused ? say("statistics.excused") : points,
      minutes.get(id) ?? null,
      ...scores.map((score, at) => (awaiting[at] ? say("written.awaiting") : score)),
    ];
  }
}

const TABLES = {
  misconceptions: from(rankMisconceptions, (misconceptions) => [
    heads("misconception", "topic", "still", "showed", "tested", "correction"),
    ...misconceptions.map((one) => [
      one.name,
      nameTopic(one.topic),
      one.still,
      one.showed,
      one.tested,
      one.correction,
    ]),
  ]),
  topics: from(measureMastery, (mastery) => [
    heads("topic", "students", "mean"),
    ...mastery.topics.map(({ topic, students, mean }) => [nameTopic(topic), students, mean]),
  ]),
  mastery: from(measureMastery, async function* ({ topics, scoresOf }, { courseId, section }) {
    yield [...PERSON, ...topics.map(({ topic }) => nameTopic(topic))];
    for (const one of await studentsIn(db(), { courseId, section }))
      yield [one.name, one.email, one.section, ...scoresOf(one.id)];
  }),
  behind: from(findBehind, (behind) => [
    [...PERSON, ...heads("total", "reasons")],
    ...behind.students.map((one) => [
      one.name,
      one.email,
      one.section,
      one.total,
      list(one.reasons, "space"),
    ]),
  ]),
  assignments: from(averageAssignments, (assignments) => [
    heads("assignment", "students", "mean"),
    ...assignments.map(({ title, submitted, mean }) => [title, submitted, mean]),
  ]),
  timeline: from(loadTimeline, (timeline, { course: { timeZone } }) => [
    heads("from", "below", "zone", "submissions"),
    ...timeline.bars.map((bar) => [
      toWallClock(bar.from, timeZone),
      toWallClock(bar.before, timeZone),
      timeZone,
      bar.submissions,
    ]),
  ]),
  distribution: ofAssignment(distributeGrades, (distribution) => [
    heads("from", "below", "students"),
    ...distribution.map((students, band) => [band / BANDS, (band + 1) / BANDS, students]),
  ]),
  questions: ofAssignment(summariseQuestions, (questions) => [
    [...QUESTION, ...heads("students", "fullMarks", "mean")],
    ...questions.map((one) => [one.position, one.title, one.answered, one.fullMarks, one.mean]),
  ]),
  asks: ofAssignment(summariseQuestions, (questions) => [
    [...QUESTION, ...heads("students", "fullMarks", "mean")],
    ...questions.flatMap(({ position, asks }) =>
      asks.map((one) => [position, one.title, one.answered, one.fullMarks, one.mean]),
    ),
  ]),
  tries: ofAssignment(summariseQuestions, (questions) => [
    [...QUESTION, ...heads("meanTries"), ...OUTCOMES.map((outcome) => say(`outcome.${outcome}`))],
    ...questions.map((one) => [one.position, one.title, one.meanTries, ...one.outcomes]),
  ]),
  time: ofAssignment(minutesTaken, (minutes) => [
    heads("minutesFrom", "minutesBelow", "students"),
    ...summariseTime([...minutes.values()]).bars.map(({ from, below, students }) => [from, below, students]),
  ]),
  students: ofAssignment(minutesTaken, studentRows),
  items: ofAssignment(analyse, ({ questions, alpha, students }) => [
    [...QUESTION, ...heads("students", "measure", "value", "reading")],
    ...questions.flatMap((one) =>
      (["facility", "discrimination", "efficiency"] as const).map((measure) => [
        one.position,
        one.title,
        one.students,
        say(`items.${measure}`),
        one[measure].value,
        one[measure].text,
      ]),
    ),
    [null, null, students, say("items.alpha"), alpha.value, alpha.text],
  ]),
  fairness: ofAssignment(analyse, ({ questions }) => [
    [...QUESTION, ...heads("feature", "value", "students", "mean", "standsOut")],
    ...questions.flatMap(({ position, title, fairness }) =>
      fairness.features.flatMap(({ name, groups }) =>
        groups.map((group) => [
          position,
          title,
          name,
          group.name,
          group.students,
          group.mean,
          say(!group.comparable ? "column.tooFew" : group.standsOut ? "fairness.yes" : "fairness.no"),
        ]),
      ),
    ),
  ]),
} satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** Anything that can be refused is settled before the first row, and the rows are worded as they are sent. */
export async function exportTable(actor: Actor, scope: Scope, name: unknown, locale: Locale) {
  const view = await openClass(actor, scope);
  const { table } = parseInput(z.object({ table: z.enum(TABLE_NAMES) }), { table: name });
  const { text } = createSpeaker(locale, rulesOfCourse(view.course).preset);
  const cellOf = (cell: Wording | null) =>
    cell === null ? null : typeof cell === "number" ? Number(cell.toFixed(6)) : text(cell);
  const rows = await TABLES[table](view);
  async function* worded() {
    for await (const row of rows) yield row.map(cellOf);
  }
  const { title } = view.assignments.find(({ id }) => id === view.assignmentId) ?? view.course;
  return {
    name: `${[title, view.section, table].filter(Boolean).join(" - ")}.csv`,
    csv: csvStream(worded()),
  };
}
