import { hashPassword } from "@/lib/people/accounts/passwords.ts";
import { withConnection } from "@/lib/platform/database/connect.ts";
import { setMemberRole } from "../../support/members.ts";
import { makePerson, makeStartedWork } from "../../support/scene.ts";
import { createVisitor, formOf } from "../../support/visitor.ts";
import { expect, test } from "../support/fixtures.ts";
import { sessionCookie, visitorFor } from "../support/session.ts";

const password = "a first password";
const signIn = (visitor, fields) =>
  visitor.act("/sign-in", "app/(accounts)/actions.ts#signIn", [formOf({ password, ...fields })]);

test("a removal from the course takes effect on the very next request", async ({ site }) => {
  const { instructor, course, student, problems } = await makeStartedWork();
  const visitor = await visitorFor(site, student);
  const save = async (revision) =>
    (await visitor.sendJson("PUT", `/api/variants/${problems[0].id}/draft`, { answer: {}, revision })).status;
  expect(await save(0)).toBe(200);
  await setMemberRole(instructor, course.id, student.id, "removed");
  expect(await save(1)).toBe(404);
});

test("a new password ends every other session at once", async ({ site }) => {
  const { email } = await makePerson({ passwordHash: await hashPassword(password) });
  const mine = createVisitor(site.url);
  const other = createVisitor(site.url);
  const statuses = async () => [(await mine.get("/account")).status, (await other.get("/account")).status];
  for (const visitor of [mine, other]) await signIn(visitor, { email });
  expect(await statuses()).toEqual([200, 200]);
  await mine.act("/account", "app/(accounts)/actions.ts#savePassword", [
    formOf({ current: password, password: "a second password" }),
  ]);
  expect(await statuses()).toEqual([200, 307]);
});

test("signing out ends every copy of that session's cookie, renewed or not, and no other session", async ({
  site,
}) => {
  const person = await makePerson();
  const { name, value } = await sessionCookie(site, person);
  const [mine, copy, renewed] = [1, 2, 3].map(() => createVisitor(site.url, { [name]: value }));
  const otherDevice = await visitorFor(site, person);
  expect((await renewed.get("/api/auth/session")).headers["set-cookie"].join()).toContain(`${name}=ey`);
  await mine.act("/", "app/actions.ts#leave", []);
  const clock = async (visitor) => (await visitor.get(`/api/attempts/${person.id}/clock`)).status;
  expect(await Promise.all([copy, renewed, otherDevice].map(clock))).toEqual([401, 401, 404]);
  expect((await copy.get("/api/auth/session")).json()).toBeNull();
  expect((await renewed.get("/account")).status).toBe(307);
});

test("a held lock on one student's work leaves the pool to the others", async ({ site }) => {
  const [stuck, free] = [await makeStartedWork(), await makeStartedWork()];
  const save = async ({ student, problems }) =>
    (await visitorFor(site, student)).sendJson("PUT", `/api/variants/${problems[0].id}/draft`, {
      answer: {},
      revision: 0,
    });
  const saves = await withConnection(site.databaseUrl, async (holder) => {
    const blocked = async () => {
      const waiters =
        "SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))";
      return (await holder.query(waiters)).rowCount;
    };
    await holder.query("BEGIN");
    await holder.query('SELECT FROM "Attempt" WHERE "userId" = $1 FOR UPDATE', [stuck.student.id]);
    const sent = Array.from({ length: 30 }, () => save(stuck));
    await expect.poll(blocked).toBeGreaterThan(0);
    expect((await save(free)).status).toBe(200);
    expect(await blocked()).toBeLessThanOrEqual(2);
    return sent;
  });
  expect((await Promise.all(saves)).filter((reply) => reply.json().saved)).toHaveLength(1);
});

test("signing in leads on only within the site", async ({ site }) => {
  const { email } = await makePerson({ passwordHash: await hashPassword(password) });
  const leadsTo = async (next) =>
    (await signIn(createVisitor(site.url), { email, next })).headers["x-action-redirect"].split(";")[0];
  expect([
    await leadsTo("/practice"),
    await leadsTo("//elsewhere.example.test"),
    await leadsTo("https://elsewhere.example.test"),
  ]).toEqual(["/practice", "/", "/"]);
});

test("a body or an analysis past its limit is refused with the limit", async ({ site }) => {
  const visitor = await visitorFor(site, await makePerson());
  const refusal = async (schedule) => {
    const { status, json } = await visitor.sendJson("POST", "/api/v1/analyze", { schedule });
    return [status, json().error.message];
  };
  expect(await refusal("r1(x) ".repeat(1001))).toEqual([400, expect.stringContaining("1,000")]);
  expect(await refusal("r1(x) ".repeat(45_000))).toEqual([413, expect.stringContaining("256")]);
});

test("an autosave that is too large, or no JSON, is refused in the reader's language", async ({ site }) => {
  const { student, problems } = await makeStartedWork();
  const visitor = await visitorFor(site, student);
  const save = async (body) => {
    const { status, json } = await visitor.send("PUT", `/api/variants/${problems[0].id}/draft`, {
      body,
      headers: { "accept-language": "es" },
    });
    return [status, json().error?.message];
  };
  expect(await save(" ".repeat(600_000))).toEqual([413, expect.stringMatching(/ de 256/)]);
  expect(await save("{")).toEqual([400, expect.stringContaining("JSON")]);
  expect(await save('{"answer":{},"revision":0}')).toEqual([200, undefined]);
});

test("each visitor's sign-in page has their own nonce, language and destination", async ({ site }) => {
  async function open(path, { cookies, headers } = {}) {
    const visitor = createVisitor(site.url, cookies);
    const reply = await visitor.get(path, headers).finally(visitor.close);
    const [, nonce] = /'nonce-([^']+)'/.exec(reply.headers["content-security-policy"]);
    const used = [...reply.text().matchAll(/nonce(?:=|\\":\\)"([\w+/=]{24})/g)].map(([, one]) => one);
    expect(new Set(used)).toEqual(new Set([nonce]));
    expect(reply.headers["cache-control"]).toContain("no-store");
    return { nonce, text: reply.text().replaceAll(nonce, "") };
  }
  const [first, second] = [await open("/sign-in"), await open("/sign-in")];
  expect(second.nonce).not.toBe(first.nonce);
  expect(second.text).toBe(first.text);
  expect(first.text).toContain('<html lang="en"');
  for (const asking of [{ cookies: { language: "es" } }, { headers: { "accept-language": "es" } }])
    expect((await open("/sign-in", asking)).text).toContain('<html lang="es"');
  expect((await open("/sign-in?next=/account")).text).toContain('name="next" value="/account"');

  const signedIn = await visitorFor(site, await makePerson());
  expect((await signedIn.get("/sign-in?next=/account")).headers.location).toBe("/account");
});
