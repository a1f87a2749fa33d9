import * as z from "zod";
import { requestLocale } from "@/app/_server/intl.ts";
import { readJson, route } from "@/app/_server/routes.ts";
import { scheduleBlock, type ScheduleBlock } from "@/lib/exercises/blocks.ts";
import { readTyped, typedScheduleSchema } from "@/lib/exercises/parts/schedule.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { speak, type Spoken } from "@/lib/language/spoken.ts";
import { refuse } from "@/lib/platform/refusal.ts";

export type Echo = Pick<Spoken<ScheduleBlock>, "steps"> | { readonly problem: string };

const bodySchema = z.strictObject({ text: typedScheduleSchema });

/** Says how a typed schedule is read, and judges nothing. That is why it stays open during an exam. */
export const POST = route(async (_actor, request): Promise<Echo> => {
  const body = bodySchema.safeParse(await readJson(request));
  if (!body.success) throw refuse("invalid", "refusal.invalidField", { field: "text" });
  const speaker = createSpeaker(await requestLocale());
  const read = readTyped(body.data.text);
  return "problem" in read
    ? { problem: speaker.text(read.problem) }
    : { steps: speak(speaker, scheduleBlock(read.schedule).steps) };
});
