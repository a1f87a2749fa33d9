import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS } from "../../access/courses.ts";
import { paging } from "../../access/lists.ts";
import { markerOf } from "../../exercises/marking.ts";
import { db } from "../../platform/database/client.ts";
import { sql } from "../../platform/database/sql.ts";
import { readJob, resultOf, startJob } from "../../platform/jobs/jobs.ts";
import { jobKind } from "../../platform/jobs/kind.ts";
import { found, notFound, parseInput, refuse } from "../../platform/refusal.ts";
import { revisionOf } from "../../platform/revision.ts";
import { finishExpiredExams } from "../attempts/finish.ts";
import { kindsIn } from "../questions/plan.ts";
import { withoutRubric } from "../questions/written.ts";
import { requireAssignment, type AssignmentOfActor } from "../terms/access.ts";
import { keyOrderSchema, planKeyChange } from "./key-change.ts";
import { everyoneWithWork, stageStudents, type Staging } from "./stage-regrade.ts";
import { countStaged, isOvertaken } from "./store-regrade.ts";

const orderSchema = z.object({
  /** Null for every question. */
  position: z.int().nullable().default(null),
  neverLower: z.boolean().default(false),
  /** A new key for that question, stored with the marks that it gives, so that no student sees one without the other. */
  key: keyOrderSchema.optional(),
});

export type RegradeOrder = z.infer<typeof orderSchema>;
type Questions = AssignmentOfActor["questions"];

const askedIn = (questions: Questions, order: RegradeOrder) =>
  questions.filter(({ position }) => (order.position ?? position) === position);

/** All that today's marks depend on, besides the answers: the keys, and the markers. */
const basisOf = (asked: Questions) =>
  revisionOf(
    asked.map((one) => [one.id, withoutRubric(one.settings), markerOf(...kindsIn(one).map(({ id }) => id))]),
  );

const dryRunSchema = z.object({ assignmentId: z.string(), order: orderSchema, basis: z.string() });

export type DryRun = z.infer<typeof dryRunSchema>;

export function requireBasis(questions: Questions, { order, basis }: DryRun): void {
  if (basisOf(askedIn(questions, order)) !== basis) throw refuse("conflict", "regrade.outOfDate");
}

/** Checks the right to it, and that the questions are as they were when it was asked for. */
export async function openDryRun(actor: Actor, jobId: string, dryRun: DryRun) {
  const assignment = await requireAssignment(actor, dryRun.assignmentId, INSTRUCTORS);
  requireBasis(assignment.questions, dryRun);
  const { neverLower, key } = dryRun.order;
  const asked = askedIn(assignment.questions, dryRun.order);
  const change = key && planKeyChange(asked[0], key);
  const newKey = change && { question: asked[0], order: key };
  const questionIds = asked.map(({ id }) => id);
  const staging: Staging = { jobId, ownerId: actor.id, assignment, questionIds, neverLower, newKey };
  return { assignment, staging, keyChange: change && { from: change.from, to: change.to } };
}

export const DRY_RUN = jobKind({
  name: "dry-run",
  input: dryRunSchema,
  result: dryRunSchema,
  async work(owner, dryRun, { id, progress }) {
    const { staging } = await openDryRun(owner, id, dryRun);
    await finishExpiredExams({ assignmentId: dryRun.assignmentId });
    await stageStudents(db(), staging, await everyoneWithWork(db(), staging), { progress });
    return dryRun;
  },
});

/** Begins to find who would move, and by how much. It changes no mark. Gives the job's id. */
export async function startDryRun(actor: Actor, assignmentId: string, input: unknown): Promise<string> {
  const { id, questions } = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const order = parseInput(orderSchema, input);
  const asked = askedIn(questions, order);
  if (asked.length === 0 || (order.key && order.position === null)) throw notFound();
  if (order.key) planKeyChange(asked[0], order.key);
  return startJob(DRY_RUN, actor, id, { assignmentId: id, order, basis: basisOf(asked) });
}

/** One of the actor's own that has ended. */
export async function requireDryRun(actor: Actor, assignmentId: string, jobId: string): Promise<DryRun> {
  const job = await readJob(actor, jobId);
  if (job.subject !== assignmentId) throw notFound();
  return found(resultOf(DRY_RUN, job));
}

const tallyRow = z.object({ moved: z.int(), up: z.int(), down: z.int() });
const moveRow = z.object({
  id: z.string(),
  name: z.string(),
  positions: z.array(z.int()),
  before: z.number().nullable(),
  after: z.number().nullable(),
  change: z.number(),
});

/** What a dry run found, with one page of the students who would move: those who lose most come first. */
export async function viewDryRun(actor: Actor, assignmentId: string, jobId: string, page?: string) {
  const dryRun = await requireDryRun(actor, assignmentId, jobId);
  const { assignment, keyChange } = await openDryRun(actor, jobId, dryRun);
  if (await isOvertaken(sql, jobId)) throw refuse("conflict", "regrade.outOfDate");
  const counts = await countStaged(sql, jobId);
  const [tally] = await sql.rows(tallyRow)`
    SELECT count(*)::int AS moved, count(*) FILTER (WHERE change > 0)::int AS up, count(*) FILTER (WHERE change < 0)::int AS down
    FROM "RegradeMove" WHERE "jobId" = ${jobId}::uuid`;
  const { moved, up, down } = found(tally);
  const shown = paging(moved, page);
  const moves = await sql.rows(moveRow)`
    SELECT u.id, u.name, positions, before, after, change
    FROM "RegradeMove" m JOIN "User" u ON u.id = m."userId" WHERE "jobId" = ${jobId}::uuid
    ORDER BY change, u."nameKey" COLLATE "C", u.id LIMIT ${shown.limit} OFFSET ${shown.offset}`;
  const anythingToStore = keyChange !== undefined || counts.replaced + counts.kept + counts.confirmed > 0;
  const { order } = dryRun;
  return { jobId, assignment, order, keyChange, ...counts, up, down, moves, paging: shown, anythingToStore };
}

export type DryRunView = Awaited<ReturnType<typeof viewDryRun>>;
