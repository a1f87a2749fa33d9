import { randomBytes } from "node:crypto";
import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { reviewAnswers } from "../../coursework/attempts/worked-solution.ts";
import { checkSubmission } from "../../exercises/answer.ts";
import type { Guidance } from "../../exercises/guidance/checkpoints.ts";
import { Walkthrough } from "../../exercises/guidance/walkthrough.ts";
import { DIFFICULTIES } from "../../exercises/kind.ts";
import { KINDS, kindOf } from "../../exercises/kinds/index.ts";
import type { Answer } from "../../exercises/parts/part.ts";
import { generateVariant, hintsOf, sheetOf, type VariantOrder } from "../../exercises/variant.ts";
import { db } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { rateLimit } from "../../platform/rate-limit.ts";
import { Refusal, found, parseInput } from "../../platform/refusal.ts";
import { aimOffThread, describeSwitches } from "./aiming.ts";
import { masteryOf } from "./mastery.ts";
import { outcomeFor, ownProblem } from "./own-problem.ts";
import { rulesToPractise } from "./rules.ts";

const newProblems = rateLimit("practice", 120, 10);

type Order = Omit<VariantOrder, "seed">;

async function handOut(
  actor: Actor,
  wanted: Order,
  mistake: string | undefined,
  guidance: Guidance | undefined,
): Promise<{ id: string }> {
  await newProblems.spend(actor.id);
  const order = { ...wanted, seed: randomBytes(16).toString("hex") };
  const known = kindOf(order.kind).misconceptions.find(({ id }) => id === mistake);
  const aimed = known && (await aimOffThread(actor.id, order, known.id));
  const variant = aimed?.variant ?? generateVariant(order);
  return db().practiceProblem.create({
    data: {
      userId: actor.id,
      kind: variant.kind,
      content: asJson(variant),
      aimedAt: aimed && known.id,
      switched: aimed?.switched,
      guidance,
    },
    select: { id: true },
  });
}

/** Guided practice fades to whole problems by itself. */
export const MODES = ["guided", "whole"] as const;

const wishSchema = z.object({
  kind: z.string().optional(),
  topic: z.enum(KINDS.map(({ topic }) => topic)).optional(),
  mistake: z.string().optional(),
  difficulty: z.enum(DIFFICULTIES).default("medium"),
  course: z.string().optional(),
  mode: z.enum(MODES).default("whole"),
});

/** A new problem of a kind, or of the kind in a topic that most needs practice. */
export async function startPractice(actor: Actor, input: unknown) {
  const wish = parseInput(wishSchema, input);
  const candidates = (await masteryOf(actor)).filter(
    ({ kind }) => kind.id === wish.kind || kind.topic === wish.topic,
  );
  // What has never been tried comes first, in the course's order.
  const weakest = found(
    candidates.toSorted((a, b) => (a.score ?? -1) - (b.score ?? -1) || a.done - b.done)[0],
  );
  const { preset, ruleChanges } = await rulesToPractise(actor, wish.course);
  return handOut(
    actor,
    { kind: weakest.kind.id, difficulty: wish.difficulty, preset, ruleChanges },
    wish.mistake ?? weakest.lastMistake?.id,
    wish.mode === "guided" ? weakest.guidance : undefined,
  );
}

/** Under the same rules, and aimed at the mistake just made, or at the last one until it is put right. */
export async function practiseAnother(actor: Actor, id: string) {
  const { variant, misconceptions, aimedAt, score, guidance } = await ownProblem(actor, id);
  const { kind, difficulty, preset, rules } = variant;
  const mastery = guidance && (await masteryOf(actor)).find((one) => one.kind.id === kind);
  return handOut(
    actor,
    { kind, difficulty, preset, ruleChanges: rules },
    misconceptions[0] ?? (score === 1 ? undefined : (aimedAt ?? undefined)),
    mastery?.guidance,
  );
}

/** Names the hint, so that a double click opens one. */
export async function openHint(actor: Actor, id: string, input: unknown): Promise<void> {
  const problem = await ownProblem(actor, id);
  const hintsOpened = Math.min(parseInput(z.int().min(1), input), hintsOf(problem.variant).length);
  await db().practiceProblem.updateMany({
    where: { id: problem.id, finishedAt: null, hintsOpened: hintsOpened - 1 },
    data: { hintsOpened },
  });
}

export async function answerPractice(actor: Actor, id: string, input: unknown): Promise<void> {
  const { variant, ...problem } = await ownProblem(actor, id);
  const checked = checkSubmission(sheetOf(variant).parts, input);
  if ("refusal" in checked) throw new Refusal("invalid", checked.refusal);
  await db().practiceProblem.updateMany({
    where: { id: problem.id, finishedAt: null },
    data: await outcomeFor(actor, variant, checked.answer),
  });
}

export async function giveUpPractice(actor: Actor, id: string): Promise<void> {
  const problem = await ownProblem(actor, id);
  await db().practiceProblem.updateMany({
    where: { id: problem.id, finishedAt: null },
    data: { finishedAt: new Date() },
  });
}

export async function viewPractice(actor: Actor, id: string) {
  const { variant, aimedAt, hintsOpened, finishedAt, guidance, responses, ...problem } = await ownProblem(
    actor,
    id,
  );
  const kind = found(KINDS.find((one) => one.id === variant.kind));
  const hints = hintsOf(variant);
  const answer = problem.answer as Answer | null;
  const { score, misconceptions } = problem;
  const marked = answer && score !== null ? [{ answer, stored: { score, misconceptions } }] : [];
  const review = finishedAt && (await reviewAnswers(actor.id, variant, marked));
  return {
    id: problem.id,
    kind,
    difficulty: variant.difficulty,
    preset: variant.preset,
    sheet: sheetOf(variant),
    aimedAt: kind.misconceptions.find((one) => one.id === aimedAt),
    switched: describeSwitches(kind, variant.rules, problem.switched),
    hints: hints.slice(0, hintsOpened),
    hintCount: hints.length,
    guidance,
    progress: guidance && !finishedAt ? new Walkthrough(variant, guidance).after(responses) : undefined,
    outcome: review && { answer: answer ?? {}, marking: review.markings[0], solution: review.solution },
  };
}
