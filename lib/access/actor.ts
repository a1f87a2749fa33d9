import * as z from "zod";
import { sql } from "../platform/database/sql.ts";
import { notFound, refuse } from "../platform/refusal.ts";

/** A signed-in browser, as one request shows it. */
export interface Device {
  /** Its session's id. */
  readonly id: string;
  readonly address: string;
  readonly agent: string;
}

/** Whoever is asking. Every use case takes one and decides for itself what they may do. */
export interface Actor {
  readonly id: string;
  readonly name: string;
  readonly email: string;
  readonly isAdministrator: boolean;
  readonly mayCreateCourses: boolean;
  /** Missing where there is no request, as on the command line. */
  readonly device?: Device;
}

export const ACTOR_FIELDS = {
  id: true,
  name: true,
  email: true,
  isAdministrator: true,
  mayCreateCourses: true,
} as const;

/** A filter on users: those who are somebody. */
export const REAL_PEOPLE = { simulated: false, erased: false } as const;

const actorRow = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  isAdministrator: z.boolean(),
  mayCreateCourses: z.boolean(),
});

/** Read afresh on every request, so that a sign-out, a changed password or a lost right takes effect at once. */
export async function findActor(
  id: string,
  sessionVersion: number,
  sessionId: string | null = null,
): Promise<Actor | null> {
  const [actor] = await sql.rows(actorRow)`
    SELECT id, name, email, "isAdministrator", "mayCreateCourses" FROM "User"
    WHERE id = ${id}::uuid AND "sessionVersion" = ${sessionVersion}
      AND NOT EXISTS (SELECT 1 FROM "EndedSession" ended WHERE ended.id = ${sessionId}::uuid)`;
  return actor ?? null;
}

export function signedIn(actor: Actor | null): Actor {
  if (!actor) throw refuse("signed-out", "refusal.signedOut");
  return actor;
}

export function requireAdministrator(actor: Actor): void {
  if (!actor.isAdministrator) throw notFound();
}
