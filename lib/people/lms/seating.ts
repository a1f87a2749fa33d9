import { db } from "../../platform/database/client.ts";
import { claimSeatIfFree } from "../rosters/seats.ts";

/** Notes a student of the LMS's course, and gives them the roster seat that a sync made for them. */
export async function seatMember(contextId: string, subject: string, userId: string): Promise<void> {
  const { seat } = await db().ltiMember.upsert({
    where: { contextId_subject: { contextId, subject } },
    create: { contextId, subject },
    update: { departed: false },
    include: { seat: true },
  });
  if (seat && !seat.userId) await claimSeatIfFree(seat, userId);
}
