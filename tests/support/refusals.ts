import { Refusal } from "@/lib/platform/refusal.ts";

/** The message key that a use case refuses with, or "accepted". Any other error is thrown on. */
export function refusalOf(promise) {
  return promise.then(
    () => "accepted",
    (error) => {
      if (error instanceof Refusal) return error.reason.key;
      throw error;
    },
  );
}
