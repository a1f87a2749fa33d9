import type { Actor } from "../../access/actor.ts";
import { rulesOfCourse } from "../../access/course-rules.ts";
import { INSTRUCTORS, requireCourse } from "../../access/courses.ts";
import { ofAsk } from "../../exercises/asks/ids.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { profileSchema } from "../../exercises/profile.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { createSpeaker } from "../../language/speaker.ts";
import { db, type Transaction } from "../../platform/database/client.ts";
import { lockName } from "../../platform/database/locks.ts";
import { found, parseInput } from "../../platform/refusal.ts";
import { endOfDay, toWallClock } from "../../platform/time-zones.ts";
import { assignmentSchema, creationOf } from "../assignments/plan.ts";
import { designOf, type QuestionPlan } from "../questions/plan.ts";
import { phaseOf } from "../terms/terms.ts";
import { aimOffThread } from "./aiming.ts";
import { addressTo, requireHolders, type Audience } from "./audience.ts";
import { requireRanked, type RankedMisconception } from "./misconceptions.ts";
import { openClass, type ClassView, type Scope } from "./scope.ts";

const MOST_TITLE_LENGTH = 120;
const POINTS = 10;

/** By misconception's id, the follow-up that is under way: a draft, or one that has not closed. */
export async function followUpsIn(tx: Transaction, { courseId, now }: Pick<ClassView, "courseId" | "now">) {
  const all = await tx.assignment.findMany({
    where: { courseId, followsUp: { not: null } },
    orderBy: { createdAt: "asc" },
  });
  const underWay = all.filter((one) => !one.publishedAt || phaseOf(one, now) !== "closed");
  return new Map(underWay.map(({ followsUp, id }) => [followsUp, id]));
}

/** The example's question, held to the example's database, level or policy, where the wrong rule is known to show. */
async function planLike({ example, kindId }: RankedMisconception): Promise<QuestionPlan> {
  if (!example)
    return { kind: kindId, difficulty: "easy", points: POINTS, settings: { ruleChanges: {}, options: {} } };
  const { question, askIndex, submissionId } = example;
  const { difficulty, asks } = designOf(question);
  const { kind, ...settings } = found(asks[askIndex]);
  const { profile } = found(
    await db().variant.findFirst({
      where: { submissions: { some: { id: submissionId } } },
      select: { profile: true },
    }),
  );
  const features = ofAsk(askIndex, profileSchema.nullable().parse(profile)?.features ?? {});
  const held = (kindOf(kind).options ?? []).flatMap((option) =>
    option.values.filter(({ id }) => id === features[option.id]).map(({ id }) => [option.id, id] as const),
  );
  const options = { ...settings.options, ...Object.fromEntries(held) };
  return { kind, difficulty, points: POINTS, settings: { ruleChanges: settings.ruleChanges, options } };
}

async function planFollowUp(actor: Actor, view: ClassView, misconceptionId: string, locale: Locale) {
  const { course, now } = view;
  const { preset, ruleChanges, timeZone } = course;
  const misconception = await requireRanked(view, misconceptionId);
  const question = await aimOffThread(
    actor.id,
    { preset, ruleChanges },
    await planLike(misconception),
    misconceptionId,
  );
  // Some wrong rules show under one verdict only. An ordinary problem keeps that from being always the answer.
  const ordinary = { ...question, settings: { ...question.settings, aim: undefined } };
  const { text } = createSpeaker(locale, rulesOfCourse(course).preset);
  return parseInput(assignmentSchema(timeZone), {
    title: text(say("followUp.title", { name: misconception.name })).slice(0, MOST_TITLE_LENGTH),
    instructions: text(say("followUp.instructions", { correction: misconception.correction })),
    opensAt: toWallClock(now, timeZone),
    dueAt: endOfDay(now, 7, timeZone),
    tries: 3,
    freshVariants: true,
    solutions: "whenFinished",
    questions: [question, question, ordinary, question],
  });
}

/** A draft homework on one of the class's misconceptions, for the instructor to publish, or the one that is under way. */
export async function createFollowUp(
  actor: Actor,
  scope: Scope,
  misconceptionId: string,
  locale: Locale,
  { audience = "everyone", now = new Date() }: { audience?: Audience; now?: Date } = {},
) {
  const { id: courseId } = await requireCourse(actor, scope.courseId, INSTRUCTORS);
  async function findUnderWay(tx: Transaction) {
    const id = (await followUpsIn(tx, { courseId, now })).get(misconceptionId);
    return id === undefined ? null : tx.assignment.findUnique({ where: { id } });
  }
  const known = await findUnderWay(db());
  if (known) return known;

  const view = await openClass(actor, scope, now);
  const plan = await planFollowUp(actor, view, misconceptionId, locale);
  const holders = audience === "holders" ? await requireHolders(view, misconceptionId) : [];
  return db().$transaction(async (tx) => {
    // A second click, or another instructor, may have drafted it meanwhile.
    await lockName(tx, `follow-ups ${courseId}`);
    const drafted = await findUnderWay(tx);
    if (drafted) return drafted;
    const created = await tx.assignment.create({
      data: {
        ...creationOf(plan),
        courseId,
        followsUp: misconceptionId,
        forEveryone: audience === "everyone",
      },
    });
    await addressTo(tx, created.id, holders);
    return created;
  });
}
