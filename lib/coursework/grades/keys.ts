import { z } from "zod";
import type { Actor } from "../../access/actor.ts";
import { INSTRUCTORS } from "../../access/courses.ts";
import { conceptSchema, type Concept } from "../../exercises/kinds/concepts/concept/problem.ts";
import { essenceOf } from "../../exercises/parts/text.ts";
import { readVariant } from "../../exercises/variant.ts";
import { sql, sqlWithin } from "../../platform/database/sql.ts";
import { found, parseInput } from "../../platform/refusal.ts";
import { planOf } from "../questions/plan.ts";
import { requireAssignment, withAssignmentLocked } from "../terms/access.ts";
import { record } from "./audit.ts";

/* The key to a concept question is the instructor's word, so it is the one part of a stored problem that can be corrected. */

const MOST_OFFERED = 30;

const rightIn = ({ format, options }: Concept) =>
  options.filter(({ right }) => right || format === "short").map(({ content }) => content);

const givenRow = z.object({ content: z.string(), count: z.int() });

/** The short answers that the key does not accept, commonest first. */
async function turnedDown(questionId: string, accepted: readonly string[]) {
  const given = await sql.rows(givenRow)`
    SELECT trim(s.answer->>'answer') AS content, count(*)::int AS count
    FROM "Submission" s JOIN "Variant" v ON v.id = s."variantId"
    WHERE v."questionId" = ${questionId}::uuid AND s.answer->>'answer' IS NOT NULL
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

/** Each concept question with what its key could hold: its options, or the short answers accepted and given. */
export async function listKeys(actor: Actor, assignmentId: string) {
  const { questions } = await requireAssignment(actor, assignmentId, INSTRUCTORS);
  const keys = [];
  for (const question of questions) {
    const { concept } = planOf(question).settings;
    if (!concept) continue;
    const right = rightIn(concept);
    const others = concept.format === "short" ? await turnedDown(question.id, right) : [];
    const choices = [...concept.options.map(({ content }) => ({ content, count: undefined })), ...others];
    keys.push({
      position: question.position,
      format: concept.format,
      prompt: concept.prompt,
      right,
      choices,
    });
  }
  return keys;
}

export type Key = Awaited<ReturnType<typeof listKeys>>[number];

function withKey(concept: Concept, right: readonly string[]): Concept {
  const contents = concept.format === "short" ? right : concept.options.map(({ content }) => content);
  return parseInput(conceptSchema, {
    ...concept,
    options: contents.map((content) => ({ content, right: right.includes(content) })),
  });
}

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
    const { settings } = planOf(found(await tx.question.findUnique({ where: { id } })));
    const concept = withKey(found(settings.concept), right);
    const from = rightIn(found(settings.concept));
    const to = rightIn(concept);
    if (from.join("\n") === to.join("\n")) return;
    await tx.question.update({ where: { id }, data: { settings: { ...settings, concept } } });
    const variants = (
      await tx.variant.findMany({ where: { questionId: id }, select: { id: true, content: true } })
    ).map(({ id, content }) => {
      const variant = readVariant(content);
      return { id, content: { ...variant, problem: withKey(conceptSchema.parse(variant.problem), right) } };
    });
    await sqlWithin(tx).run`
      UPDATE "Variant" v SET content = n.content
      FROM jsonb_to_recordset(${JSON.stringify(variants)}::jsonb) AS n(id uuid, content jsonb) WHERE v.id = n.id`;
    await record(tx, actor, assignment, { type: "key", position, from, to });
  });
}
