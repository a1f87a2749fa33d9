import { ACTOR_FIELDS } from "../../access/actor.ts";
import { DRY_RUN } from "../../coursework/grades/dry-run.ts";
import { REGRADE } from "../../coursework/grades/regrade.ts";
import { PAPER_SET } from "../../coursework/paper/sets.ts";
import { ROSTER_IMPORT } from "../../people/rosters/import.ts";
import { INVITATION_MAIL } from "../../people/rosters/invitation-mail.ts";
import { db } from "../../platform/database/client.ts";
import type { Workshop } from "../../platform/jobs/run.ts";
import { found } from "../../platform/refusal.ts";

/** Every kind of job. */
export const WORKSHOP: Workshop = {
  kinds: [DRY_RUN, REGRADE, ROSTER_IMPORT, PAPER_SET, INVITATION_MAIL],
  actorOf: async (id) => found(await db().user.findUnique({ where: { id }, select: ACTOR_FIELDS })),
};
