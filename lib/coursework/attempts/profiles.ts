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

const profilesOffThread = offThread(import.meta.url, profilesOf);

/** On a thread. If that has no room for them, they go without. */
export const profilesOrLog = (owner: string, contents: readonly unknown[]) =>
  profilesOffThread(owner, contents).catch((error: unknown) => {
    log.error({ err: error }, "profiling variants failed");
    return [];
  });
