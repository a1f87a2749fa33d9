import type { Actor } from "@/lib/access/actor.ts";
import { previewRoster as previewInJson, ROSTER_IMPORT, startImport } from "@/lib/people/rosters/import.ts";
import type { Preview } from "@/lib/people/rosters/upload.ts";
import { finishJob } from "./jobs.ts";

export const previewRoster = async (actor: Actor, courseId: string, input: unknown) =>
  JSON.parse(await previewInJson(actor, courseId, input, "en")) as Preview;

export const importRoster = async (actor: Actor, courseId: string, input: unknown) =>
  finishJob(ROSTER_IMPORT, actor, await startImport(actor, courseId, input));
