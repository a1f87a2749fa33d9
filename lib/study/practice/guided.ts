import * as z from "zod";
import type { Actor } from "../../access/actor.ts";
import { Walkthrough } from "../../exercises/guidance/walkthrough.ts";
import { db } from "../../platform/database/client.ts";
import { asJson } from "../../platform/database/json.ts";
import { Refusal, found, parseInput } from "../../platform/refusal.ts";
import { outcomeFor, ownProblem } from "./own-problem.ts";

/** Only until a step has been answered: after that the student has seen some of the solution. */
export async function chooseGuidance(actor: Actor, id: string, input: unknown): Promise<void> {
  const problem = await ownProblem(actor, id);
  await db().practiceProblem.updateMany({
    where: { id: problem.id, finishedAt: null, responses: { equals: [] } },
    data: { guidance: parseInput(z.boolean(), input) ? "steps" : null },
  });
}

/** Names the checkpoint, so that a double click answers one. The last response finishes the problem. */
export async function answerStep(actor: Actor, id: string, index: unknown, input: unknown): Promise<void> {
  const { variant, guidance, responses: before, ...problem } = await ownProblem(actor, id);
  const walkthrough = new Walkthrough(variant, found(guidance));
  if (parseInput(z.int().min(0), index) !== before.length) return;
  const checked = walkthrough.read(before.length, input);
  if ("refusal" in checked) throw new Refusal("invalid", checked.refusal);

  const responses = [...before, checked.answer];
  const isLast = responses.length >= walkthrough.length;
  await db().practiceProblem.updateMany({
    where: { id: problem.id, finishedAt: null, guidance, responses: { equals: asJson(before) } },
    data: {
      responses: asJson(responses),
      ...(isLast && (await outcomeFor(actor, variant, walkthrough.answerFrom(responses)))),
    },
  });
}
