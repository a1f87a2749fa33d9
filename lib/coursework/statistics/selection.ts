import * as z from "zod";
import { TOPICS } from "../../exercises/topics.ts";
import { fragment, type Fragment } from "../../platform/database/sql.ts";
import { BAND } from "./averages.ts";
import { MINUTES_TAKEN, OUTCOMES } from "./effort.ts";
import { topicsOf } from "./mastery.ts";
import { ALWAYS, marks, marksAndVotes, numbered, sightings, works, type Narrowed } from "./relations.ts";
import { idsOf, type ClassView } from "./scope.ts";
import { BANDS } from "./summary.ts";

const whole = z.coerce.number().int().min(0);
const text = (most: number) =>
  z
    .string()
    .max(most)
    .regex(/^[^\0]*$/);
const instant = z.iso.datetime().transform((written) => new Date(written));

/** What lies behind one bar of a chart, as its link's query gives it. Every field that is set narrows it. */
export const selectionSchema = z
  .object({
    student: z.uuid(),
    question: z.uuid(),
    topic: z.enum(TOPICS),
    misconception: text(100),
    band: whole.max(BANDS - 1),
    minutesFrom: whole,
    minutesBelow: whole,
    from: instant,
    before: instant,
    outcome: z.enum(OUTCOMES),
    tries: z.literal("first"),
    feature: text(100),
    /** The feature's values, with commas between. */
    values: text(1000),
  })
  .partial();

export type Selection = z.output<typeof selectionSchema>;
export type SelectionQuery = Partial<Record<keyof Selection, string | number>>;

/** A field that is not set gives `undefined`, and no condition. */
const allOf = (conditions: readonly (Fragment | undefined)[]) =>
  conditions.reduce<Fragment>((all, one) => (one ? fragment`${all} AND ${one}` : all), ALWAYS);

const given = <Value>(value: Value | undefined, condition: (value: Value) => Fragment) =>
  value === undefined ? undefined : condition(value);

/** The view, kept to the students and the grades that are selected. */
export function narrow(view: ClassView, { student, band, minutesFrom, minutesBelow }: Selection): Narrowed {
  return {
    ...view,
    userIds: student === undefined ? undefined : [student],
    onlyWork: allOf([
      given(band, (band) => fragment`${BAND} = ${band}::int`),
      given(minutesFrom, (from) => fragment`${MINUTES_TAKEN} >= ${from}::float8`),
      given(minutesBelow, (below) => fragment`${MINUTES_TAKEN} < ${below}::float8`),
    ]),
  };
}

function conditionsOnTries({ questions }: ClassView, selection: Selection) {
  const { question, topic, outcome, misconception, from, before, tries, feature, values = "" } = selection;
  return [
    given(question, (id) => fragment`"questionId" = ${id}::uuid`),
    given(topic, (topic) => {
      const about = questions.filter((question) => topicsOf(question).includes(topic));
      return fragment`"questionId" = ANY(${idsOf(about)}::uuid[])`;
    }),
    given(outcome, (outcome) => fragment`outcome = ${outcome}`),
    given(misconception, (id) => fragment`misconception = ${id}`),
    given(from, (from) => fragment`"submittedAt" >= ${from}`),
    given(before, (before) => fragment`"submittedAt" < ${before}`),
    given(tries, () => fragment`ordinal = 1`),
    given(
      feature,
      (name) =>
        fragment`coalesce(profile -> 'features' ->> ${name}::text, '') = ANY(${values.split(",")}::text[])`,
    ),
  ];
}

/**
 * From the relations that draw the charts, so a list always holds what its bar counted. Numbering tries takes a sort,
 * so it is done only where it is needed.
 */
export function selectedTries(view: Narrowed, selection: Selection, { withOrdinals = false } = {}) {
  const { misconception, outcome, tries } = selection;
  const all = misconception === undefined ? marks(view) : marksAndVotes(view);
  const ordered = withOrdinals || outcome || tries ? numbered(all) : all;
  return fragment`(
    SELECT * FROM ${misconception === undefined ? ordered : sightings(ordered)} t
    WHERE counts AND id IS NOT NULL AND ${allOf(conditionsOnTries(view, selection))})`;
}

/** A row for each student and assignment, with the number of its selected `tries`. */
export function selectedWork(view: Narrowed, selection: Selection) {
  const isAboutTries = conditionsOnTries(view, selection).some(Boolean);
  // A blank exam has no tries, yet it has a grade and a time; and one student's list shows what they missed.
  return fragment`(
    SELECT "userId", "assignmentId", sum(tries) AS tries FROM (
      SELECT "userId", "assignmentId", 1 AS tries FROM ${selectedTries(view, selection)} t
      UNION ALL
      SELECT g."userId", g."assignmentId", 0 FROM ${works(view)} AND NOT ${isAboutTries}::boolean) selected
    GROUP BY "userId", "assignmentId")`;
}
