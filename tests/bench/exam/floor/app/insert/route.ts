import { randomUUID } from "node:crypto";
import { db } from "../../../../../../lib/platform/database/client.ts";

/** The least that a write can cost: Next, and one insert through the product's own Prisma client. */
export async function POST(request) {
  const { points } = await request.json();
  await db().rateLimit.create({ data: { key: randomUUID(), points } });
  return Response.json({ saved: true });
}
