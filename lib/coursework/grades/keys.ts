import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS } from "../../access/courses.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { essenceOf } from "../../exercises/parts/text.ts";
import { readVariant } from "../../exercises/variant.ts";
import { sql, sqlWithin } from "../../platform/database/sql.ts";
import { found, parseInput } from "../../platform/refusal.ts";
import { authoredIn, planOf } from "../questions/plan.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record } from "./audit.ts";

/* A key that the instructor wrote is their word, so it is the one part of a stored problem that can be corrected. */

const MOST_OFFERED = 30;

const givenRow = z.object({ content: z.string(), count: z.int() });

/** The short answers that the key does not accept, commonest first. */
async function turnedDown(questionId: string, partId: string, accepted: readonly string[]) {
  const given = await sql.rows(givenRow)`
    SELECT trim(s.answer->>${partId}::text) AS content, count(*)::int AS count
    FROM "Submission" s JOIN "Variant" v ON v.id = s."variantId"
    WHERE v."questionId" = ${questionId}::uuid AND s.answer->>${partId}::text IS NOT NULL
    GROUP BY 1 ORDER BY 2 DESC, 1`;
  const known = new Set(["", ...accepted.map(essenceOf)]);
  const alike = new Map<string, { content: string; count: number }>();
  for (const { content, count } of given) {
    const essence = essenceOf(content);
    const first = alike.get(essence) ?? { content, count: 0 };
    if (!known.has(essence)) alike.set(essence, { ...first, count: first.count + count });
  }
  return [...alike.values()].sort((a, b) => b.count - a.count).slice(0, MOST_OFFERED);
}

/** Each question that the instructor wrote, with what its key could hold: its options, or the short answers accepted and given. */
export async function listKeys(actor: Actor, assignmentId: string) {
  const { questions } = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const keys = [];
  for (const question of questions) {
    const plan = planOf(question);
    const { authoring } = kindOf(plan.kind);
    if (!authoring) continue;
    const { prompt, pick, choices, right, typedIn } = authoring.keyOf(authoredIn(plan));
    const written = choices.map((content) => ({ content, count: undefined }));
    const typed = typedIn === undefined ? [] : await turnedDown(question.id, typedIn, right);
    keys.push({ position: question.position, prompt, pick, right, choices: [...written, ...typed] });
  }
  return keys;
}

export type Key = Awaited<ReturnType<typeof listKeys>>[number];

/** Changes the key for everyone, and no mark: a regrade does that. */
export async function correctKey(
  actor: Actor,
  assignmentId: string,
  position: number,
  input: unknown,
): Promise<void> {
  const assignment = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const { id } = found(assignment.questions.find((question) => question.position === position));
  const right = parseInput(z.array(z.string()), input);
  await withAssignmentLocked(assignment.id, async (tx) => {
    const plan = planOf(found(await tx.question.findUnique({ where: { id } })));
    const authoring = found(kindOf(plan.kind).authoring);
    const withKey = (problem: unknown) => parseInput(authoring.schema, authoring.withKey(problem, right));
    const written = authoredIn(plan);
    const corrected = withKey(written);
    const from = [...authoring.keyOf(written).right];
    const to = [...authoring.keyOf(corrected).right];
    if (from.join("\n") === to.join("\n")) return;
    await tx.question.update({
      where: { id },
      data: { settings: { ...plan.settings, [authoring.setting]: corrected } },
    });
    const variants = (
      await tx.variant.findMany({ where: { questionId: id }, select: { id: true, content: true } })
    ).map(({ id, content }) => {
      const variant = readVariant(content);
      return { id, content: { ...variant, problem: withKey(variant.problem) } };
    });
    await sqlWithin(tx).run`
      UPDATE "Variant" v SET content = n.content
      FROM jsonb_to_recordset(${JSON.stringify(variants)}::jsonb) AS n(id uuid, content jsonb) WHERE v.id = n.id`;
    // A regrade that kept a mark did so against the old key, and has not seen this one.
    await tx.mark.updateMany({
      where: { keptAgainst: { not: null }, submission: { variant: { questionId: id } } },
      data: { keptAgainst: null },
    });
    await record(tx, actor, assignment, { type: "key", position, from, to });
  });
}
