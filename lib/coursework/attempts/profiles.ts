import { profileOf, type Profile } from "../../exercises/profile.ts";
import { readVariant } from "../../exercises/variant.ts";
import { log } from "../../platform/log.ts";
import { offThread } from "../../platform/workers/off-thread.ts";

/** Only statistics use a profile, so a fault in making one must not stop a student from starting. */
export function profileOrLog(content: unknown): Profile | undefined {
  try {
    return profileOf(readVariant(content));
  } catch (error) {
    log.error({ err: error }, "profiling a variant failed");
    return undefined;
  }
}

/** Few enough that the costliest stay well within a thread's budget. */
export const PROFILES_AT_ONCE = 25;

export function profilesOf(contents: readonly unknown[]) {
  return contents.map(profileOrLog);
}

export const profilesOffThread = offThread(import.meta.url, profilesOf);
