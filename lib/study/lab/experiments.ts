import type { Actor } from "../../access/actor.ts";
import { readLabSettings } from "../../api/lab.ts";
import { InputError, explainInputError } from "../../engine/errors.ts";
import { compareProtocols, type LabResult } from "../../engine/lab/compare.ts";
import {
  LAB_SETTINGS,
  type ContenderName,
  type LabSetting,
  type LabSettings,
} from "../../engine/lab/names.ts";
import { repeatThesisExperiment, type ThesisRow } from "../../engine/lab/thesis.ts";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import { Refusal } from "../../platform/refusal.ts";
import { requireSolver } from "../playground/access.ts";
import { inTurn } from "./turns.ts";

export interface Comparison {
  readonly settings: LabSettings;
  readonly results: readonly LabResult[];
}

interface Order {
  readonly typed: Readonly<Partial<Record<LabSetting, string>>>;
  readonly protocols: readonly ContenderName[];
  labelOf(name: LabSetting): string;
}

/** Bad settings and a full line are a `problem` and not a refusal, so that the form stays as it was typed. */
export async function compareInLab(
  actor: Actor,
  { typed, protocols, labelOf }: Order,
): Promise<Comparison | { readonly problem: Message }> {
  await requireSolver(actor);
  if (protocols.length === 0) return { problem: say("lab.noProtocol") };
  try {
    const settings = readLabSettings(typed, labelOf);
    return { settings, results: await inTurn(actor.id, compareProtocols(settings, protocols)) };
  } catch (error) {
    if (error instanceof InputError) return { problem: explainInputError(error) };
    if (error instanceof Refusal) return { problem: error.reason };
    throw error;
  }
}

let thesis: Promise<ThesisRow[]> | undefined;

/** It is the same for everyone, so a process works it out once. */
export async function viewThesisExperiment(actor: Actor): Promise<ThesisRow[]> {
  await requireSolver(actor);
  thesis ??= inTurn("thesis", repeatThesisExperiment(LAB_SETTINGS.seed.usual)).catch((error: unknown) => {
    thesis = undefined;
    throw error;
  });
  return thesis;
}
