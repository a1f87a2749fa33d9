import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { encode } from "next-auth/jwt";
import { createVisitor } from "../../support/visitor.ts";

const COOKIE = "authjs.session-token";

/** The cookie that signing in would set. The story test signs in through the form. */
export async function sessionCookie({ url, dataFolder }, person) {
  const secret = readFileSync(join(dataFolder, "auth-secret"), "utf8").trim();
  const value = await encode({ token: { sub: person.id, sessionVersion: 0 }, secret, salt: COOKIE });
  return { name: COOKIE, value, url };
}

export async function signInAs(page, site, person) {
  await page.context().addCookies([await sessionCookie(site, person)]);
}

/** Goes to a page and waits until its scripts are listening, which is when its buttons are enabled. */
export async function visit(page, path) {
  const response = await page.goto(path);
  // The site's header comes first, but a page for an LMS's frame has none.
  await expect(page.getByRole("button").first()).toBeEnabled();
  return response;
}

/** Someone who is signed in, without a browser. */
export async function visitorFor(site, person) {
  const { name, value } = await sessionCookie(site, person);
  return createVisitor(site.url, { [name]: value });
}

/** As when its tab comes back into view, at which a page asks the server at once. */
export const lookAgain = (page) => page.evaluate(() => window.dispatchEvent(new Event("visibilitychange")));
