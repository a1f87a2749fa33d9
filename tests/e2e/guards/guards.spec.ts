import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { DIRECT_ROUTES } from "@/lib/host/server/direct-routes.ts";
import { freePort } from "@/lib/host/system/free-port.ts";
import { say } from "@/lib/language/catalogue.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { publicKeys } from "@/lib/people/lms/keys.ts";
import { db } from "@/lib/platform/database/client.ts";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import { startLms } from "../../support/lms.ts";
import { startMailServer } from "../../support/mail.ts";
import { createVisitor, serverActions } from "../../support/visitor.ts";
import { expectPresentable } from "../support/looks.ts";
import { onOwnServer } from "../support/own-server.ts";
import { startServer } from "../support/server.ts";
import { signInAs, visit, visitorFor } from "../support/session.ts";
import { ACTIONS } from "./actions.ts";
import { addressOf, PAGES, routeOf, ROUTES } from "./addresses.ts";
import { makeScene, ROLES } from "./scene.ts";

const ELSEWHERE = { origin: "https://elsewhere.example.test" };
const { text } = createSpeaker("en");
const DENIALS = ["notFound", "signedOut", "mayNotCreateCourses"].map((key) => text(say(`refusal.${key}`)));
const FAULT = text(say("refusal.unavailable"));

let mail, lms, scene;

// Nothing else may write to its database, or it could not tell that a denied request changed nothing.
const own = onOwnServer(async () => {
  mail = await startMailServer();
  const PORT = String(await freePort());
  return startServer({ ...mail.settings, PORT, INTERLEAVE_URL: `http://localhost:${PORT}` });
});

test.beforeAll(async () => {
  lms = await startLms(publicKeys);
  scene = await makeScene(lms);
});
test.afterAll(() => Promise.all([lms?.stop(), mail?.close()]));

const appFiles = readdirSync(join(PROJECT_ROOT, "app"), { recursive: true }).map((file) => `app/${file}`);
const actionEntries = Object.entries(ACTIONS).flatMap(([file, actions]) =>
  Object.entries(actions).map(([name, entry]) => [`${file}#${name}`, entry]),
);

/** A refusal may count against a limit, and the server brings its cache of grades up to date by itself. */
const NOT_FACTS = ["RateLimit", "GradeChange", "GradeSummary", "CourseTotal"];
/** The columns in which the mailer of replies and the LMS's worker keep their own times. */
const WORKERS_NOTES = ["mailAt", "mailedAt", "checkAt", "readAt", "syncAt"];

async function fingerprint() {
  // A job that an earlier, allowed request began would otherwise write in between.
  await expect.poll(() => db().job.count({ where: { finishedAt: null } })).toBe(0);
  const tables = await db()
    .$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL(${NOT_FACTS})`;
  const rows = tables.map(
    ({ tablename }) =>
      `SELECT (to_jsonb(t) - '{${WORKERS_NOTES}}'::text[])::text AS row FROM "${tablename}" t`,
  );
  return db().$queryRawUnsafe(
    `SELECT md5(string_agg(row, '' ORDER BY row)) FROM (${rows.join(" UNION ALL ")}) rows`,
  );
}

function verdictOn({ status, headers, text }) {
  const refused = /"refused":"(.*?)"/.exec(text())?.[1];
  if (status >= 500 || refused === FAULT) return "failed";
  const sentToSignIn = headers.location?.startsWith("/sign-in?next");
  const saysNo = refused ? DENIALS.includes(refused) : text().includes(`<p>${DENIALS[2]}`);
  return [401, 403, 404].includes(status) || sentToSignIn || saysNo ? "denied" : "allowed";
}

async function asRole(role, send, headers) {
  const person = scene.people[role];
  const visitor = person ? await visitorFor(own.server, person) : createVisitor(own.server.url);
  return verdictOn(await send(visitor, headers).finally(visitor.close));
}

/** The denied go first and must change nothing. The allowed then show that the request itself was sound. */
async function expectGuarded(name, allowed, send, { writes }) {
  const denied = ROLES.filter((role) => !allowed.includes(role));
  const before = writes && (await fingerprint());
  const verdicts = {};
  for (const role of denied) verdicts[role] = await asRole(role, send);
  if (writes && denied.length > 0 && allowed.length > 0) {
    expect.soft(await asRole(allowed[0], send, ELSEWHERE), `${name} from another site`).not.toBe("allowed");
    expect.soft(await fingerprint(), `${name} changed something`).toEqual(before);
  }
  for (const role of allowed) verdicts[role] = await asRole(role, send);
  expect
    .soft(verdicts, name)
    .toEqual(Object.fromEntries(ROLES.map((role) => [role, denied.includes(role) ? "denied" : "allowed"])));
}

test("the tables hold every page, route and server action", () => {
  const methodsIn = (file) =>
    new Set(readFileSync(join(PROJECT_ROOT, file), "utf8").match(/\b(GET|POST|PUT|PATCH|DELETE)\b/g));
  const routes = appFiles
    .filter((file) => file.endsWith("/route.ts"))
    .flatMap((file) => [...methodsIn(file)].map((method) => `${method} ${routeOf(file)}`));
  expect(Object.keys(PAGES).sort()).toEqual(
    appFiles
      .filter((file) => file.endsWith("/page.tsx"))
      .map(routeOf)
      .sort(),
  );
  expect(Object.keys(ROUTES).sort()).toEqual([...routes, ...Object.keys(DIRECT_ROUTES)].sort());
  expect(actionEntries.map(([name]) => name).sort()).toEqual([...serverActions().keys()].sort());
});

test("each page opens only to those it is for", async () => {
  for (const [route, [allowed, query = ""]] of Object.entries(PAGES)) {
    await expectGuarded(route, allowed, (visitor) => visitor.get(addressOf(route, scene) + query), {
      writes: false,
    });
  }
});

test.describe("in Spanish, in the dark, on a phone", () => {
  test.use({ locale: "es", colorScheme: "dark", viewport: { width: 360, height: 740 } });

  test("each page is accessible, obeys its security policy, and shows names as text", async ({ page }) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(`${page.url()}: ${error.message}`));
    page.on(
      "console",
      (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()),
    );
    for (const [route, [allowed, query = ""]] of Object.entries(PAGES)) {
      const person =
        scene.people[allowed.includes("student") && !allowed.includes("anonymous") ? "student" : allowed[0]];
      await page.context().clearCookies();
      if (person) await signInAs(page, own.server, person);
      const response = await visit(page, own.server.url + addressOf(route, scene) + query);
      expect
        .soft(response.headers()["content-security-policy"], route)
        .toMatch(/script-src 'self' 'nonce-[^']+';/);
      expect.soft(await page.locator("#markup").count(), route).toBe(0);
      await expectPresentable(page, `es${route.replace(/\W+/g, "-")}`);
    }
    expect(errors).toEqual([]);
  });
});

test("each route answers only those it is for", async () => {
  for (const [name, [allowed, query = "", body = {}]] of Object.entries(ROUTES)) {
    const [method, route] = name.split(" ");
    const writes = method !== "GET";
    const send = (visitor, headers) =>
      visitor.send(method, addressOf(route, scene) + query, {
        headers,
        // Node sends the body of a DELETE with no length, which any server refuses before a guard is asked.
        body: writes && method !== "DELETE" ? JSON.stringify(body) : undefined,
      });
    await expectGuarded(name, allowed, send, { writes });
  }
});

test("each server action acts only for those it is for", async () => {
  for (const [name, [allowed, argumentsIn]] of actionEntries) {
    const args = await argumentsIn(scene);
    const address = addressOf(routeOf(serverActions().get(name).pages[0]), scene);
    await expectGuarded(name, allowed, (visitor, headers) => visitor.act(address, name, args, headers), {
      writes: true,
    });
  }
});
