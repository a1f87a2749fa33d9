import { includesMode } from "../../../../engine/protocols/lock-modes.ts";
import type { LockMode, Schedule } from "../../../../engine/schedule/operation.ts";
import { op } from "../../../../language/message.ts";
import { fitting, UnfitSubject } from "../../../adoption.ts";
import { say } from "./messages.ts";

/** The schedule as a problem stores it, if its requests are all ones that the sheet's rules cover. */
export function fittingRequests(schedule: Schedule): string {
  const text = fitting(schedule, ["begin", "read", "write", "lock", "unlock", "commit", "abort"]);
  const asked = new Map<string, LockMode>();
  for (const request of schedule) {
    if (request.kind !== "lock") continue;
    const key = `${request.tx} ${request.item}`;
    const operation = op(request);
    if (request.mode !== "S" && request.mode !== "X") {
      throw new UnfitSubject(say("adoption.operationNotAllowed", { operation }));
    }
    if (includesMode(asked.get(key), request.mode)) {
      throw new UnfitSubject(say("lockRequests.askedBefore", { operation }));
    }
    asked.set(key, request.mode);
  }
  return text;
}
