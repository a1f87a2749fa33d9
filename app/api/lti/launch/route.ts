import { launchRoute } from "@/app/_server/launch-routes.ts";
import { receiveToken } from "@/lib/people/lms/handshake.ts";

export const POST = launchRoute(async (fields) => `/api/lti/enter?ticket=${await receiveToken(fields)}`);
