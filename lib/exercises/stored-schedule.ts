import { createLRU } from "lru.min";
import * as z from "zod";
import { InputError } from "../engine/errors.ts";
import type { Schedule } from "../engine/schedule/operation.ts";
import { parseSchedule } from "../engine/schedule/parse.ts";

const lately = createLRU<string, Schedule>({ max: 200 });

/** Marking one answer reads its problem's schedule a dozen times. */
export function readSchedule(text: string): Schedule {
  const schedule = lately.get(text) ?? parseSchedule(text);
  lately.set(text, schedule);
  return schedule;
}

function isSchedule(text: string): boolean {
  try {
    return readSchedule(text).length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A schedule as problems store it: canonical text, which is short and will always be readable. */
export const scheduleText = z.string().refine(isSchedule);
