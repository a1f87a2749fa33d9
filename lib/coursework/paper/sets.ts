import { randomBytes } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { STAFF } from "../../access/courses.ts";
import { db } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { startJob } from "../../platform/jobs/jobs.ts";
import { jobKind } from "../../platform/jobs/kind.ts";
import { because, found, parseInput, refuse } from "../../platform/refusal.ts";
import { withoutRubric } from "../questions/written.ts";
import { requireAssignment, type AssignmentOfActor } from "../terms/access.ts";
import { CODE_LENGTH, digest, makeVersionOffThread, type Source } from "./versions.ts";

export const MOST_VERSIONS = 100;
export const MOST_PROBLEMS = 600;

const count = because("paper.badCount");
const countSchema = z.coerce.number(count).int(count).min(1, count).max(MOST_VERSIONS, count);
export const setSchema = z.string(because("paper.badSet")).regex(/^[0-9a-f]{32}$/, because("paper.badSet"));
const orderSchema = z.object({ set: setSchema, versions: countSchema, only: countSchema.optional() });

export const newSet = () => randomBytes(16).toString("hex");

export function sourceOf({
  course: { preset, ruleChanges },
  shuffleQuestions,
  questions,
}: AssignmentOfActor) {
  return { course: { preset, ruleChanges }, shuffleQuestions, questions } satisfies Source;
}

function basisOf(assignment: AssignmentOfActor): string {
  const { questions, ...rest } = sourceOf(assignment);
  return digest([
    rest,
    questions.map(({ kind, difficulty, points, settings }) => [
      kind,
      difficulty,
      points,
      withoutRubric(settings),
    ]),
  ]);
}

async function requireOrder(actor: Actor, assignmentId: string, input: unknown) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const { set, versions: wanted, only } = parseInput(orderSchema, input);
  const key = { assignmentId: assignment.id, set };
  const stored = await db().paperVersion.count({ where: key });
  if (
    wanted > stored &&
    wanted * assignment.questions.filter(({ dropped }) => !dropped).length > MOST_PROBLEMS
  )
    throw refuse("too-large", "paper.tooMany", { problems: MOST_PROBLEMS });
  return { assignment, key, stored, wanted, only };
}

/** Each version is stored as it is made, so a job that is begun again goes on from there. */
export const PAPER_SET = jobKind({
  name: "paper-set",
  input: z.object({ assignmentId: z.string(), set: z.string(), versions: z.int() }),
  result: z.object({ versions: z.int() }),
  async work(owner, { assignmentId, ...order }, run) {
    const { assignment, key, stored, wanted } = await requireOrder(owner, assignmentId, order);
    const basis = basisOf(assignment);
    for (let number = stored + 1; number <= wanted; number++) {
      await run.progress(number - 1, wanted);
      const { code, problems } = await makeVersionOffThread(owner.id, sourceOf(assignment), key.set, number);
      // Of two who make it at once, both print the one that was stored.
      await db().paperVersion.createMany({
        data: { ...key, number, code, basis, problems: asJson(problems) },
        skipDuplicates: true,
      });
    }
    return { versions: wanted };
  },
});

/** Begins to make those of a set's first so many versions that it lacks. Gives the job's id, if it lacks any. */
export async function orderVersions(actor: Actor, assignmentId: string, input: unknown) {
  const { key, stored, wanted } = await requireOrder(actor, assignmentId, input);
  return wanted > stored
    ? startJob(PAPER_SET, actor, key.assignmentId, { ...key, versions: wanted })
    : undefined;
}

/** The first so many versions of a set, or `only` one of them, once they have been made. */
export async function requireVersions(actor: Actor, assignmentId: string, input: unknown) {
  const { assignment, key, wanted, only } = await requireOrder(actor, assignmentId, input);
  const versions = [];
  // One at a time, as a whole set is megabytes.
  for (let number = only ?? 1; number <= Math.min(wanted, only ?? wanted); number++) {
    const select = { number: true, code: true, problems: true };
    versions.push(found(await db().paperVersion.findFirst({ where: { ...key, number }, select })));
  }
  return { assignment, versions };
}

/** Newest first. */
export async function listSets(actor: Actor, assignmentId: string) {
  const assignment = await requireAssignment(actor, assignmentId, STAFF);
  const versions = await db().paperVersion.findMany({
    where: { assignmentId: assignment.id },
    orderBy: { number: "asc" },
    omit: { problems: true },
  });
  const present = basisOf(assignment);
  const sets = versions
    .filter(({ number }) => number === 1)
    .toSorted((one, other) => Number(other.createdAt) - Number(one.createdAt))
    .map(({ set, createdAt }) => {
      const own = versions.filter((version) => version.set === set);
      return {
        set,
        createdAt,
        codes: own.map(({ code }) => code),
        outdated: own.some(({ basis }) => basis !== present),
      };
    });
  return { assignment, sets };
}

/** The versions with a code that was read off a page, among all the assignments of this one's course. */
export async function findByCode(actor: Actor, assignmentId: string, typed: string) {
  const { courseId } = await requireAssignment(actor, assignmentId, STAFF);
  const code = typed
    .toUpperCase()
    .replace(/[^0-9A-Z]/g, "")
    .slice(-CODE_LENGTH)
    .replaceAll("O", "0")
    .replace(/[IL]/g, "1");
  return db().paperVersion.findMany({
    where: { code, assignment: { courseId } },
    orderBy: { createdAt: "desc" },
    select: { set: true, number: true, code: true, assignment: { select: { id: true, title: true } } },
  });
}
