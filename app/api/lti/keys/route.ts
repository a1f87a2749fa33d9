import { publicKeys } from "@/lib/people/lms/keys.ts";

export const dynamic = "force-dynamic";

/** Public: an LMS checks this site's signatures with it. */
export async function GET() {
  return Response.json(await publicKeys());
}
