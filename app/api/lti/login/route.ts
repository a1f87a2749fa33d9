import { cookies } from "next/headers";
import { launchRoute, stateCookie } from "@/app/_server/launch-routes.ts";
import { FRAMED_PATH } from "@/lib/browser/framed-path.ts";
import { beginLaunch } from "@/lib/people/lms/handshake.ts";
import { clientAddress, publicUrl } from "@/lib/platform/http/request.ts";

const login = launchRoute(async (fields, { headers }) => {
  // A frame keeps none of our cookies, and Moodle answers a login only once, so the window must come first.
  if (headers.get("sec-fetch-dest") !== "document" && !fields.window) {
    return `${FRAMED_PATH}?${new URLSearchParams(fields)}`;
  }
  const { url, state } = await beginLaunch(fields, publicUrl(headers), clientAddress(headers));
  (await cookies()).set({ ...(await stateCookie(state)), value: "1" });
  return url;
});

export { login as GET, login as POST };
