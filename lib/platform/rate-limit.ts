import { createHash } from "node:crypto";
import { RateLimiterPostgres } from "rate-limiter-flexible";
import { rateLimitStore } from "./database/rate-limit-store.ts";
import { refuse } from "./refusal.ts";

export interface RateLimit {
  /** Counts one go, and refuses if that is too many. Counting first keeps parallel guesses inside the limit. */
  spend(subject: string): Promise<void>;
  /** Takes back a go that turned out to be honest. */
  refund(subject: string): Promise<void>;
}

/** At most `goes` in `minutes`, counted in the database so that every app process shares the count. */
export function rateLimit(name: string, goes: number, minutes: number): RateLimit {
  const limiter = new RateLimiterPostgres({
    storeClient: rateLimitStore,
    storeType: "pool",
    tableName: "RateLimit",
    tableCreated: true,
    keyPrefix: name,
    points: goes,
    duration: minutes * 60,
  });
  const keyOf = (subject: string) => createHash("sha256").update(subject).digest("base64url");
  return {
    async spend(subject) {
      const { consumedPoints, msBeforeNext } = await limiter.penalty(keyOf(subject));
      if (consumedPoints <= goes) return;
      throw refuse("too-many", "refusal.tooMany", { minutes: Math.max(1, Math.ceil(msBeforeNext / 60_000)) });
    },
    async refund(subject) {
      await limiter.reward(keyOf(subject));
    },
  };
}
