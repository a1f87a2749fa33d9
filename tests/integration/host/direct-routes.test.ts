import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import * as session from "@/lib/access/session.ts";
import { withDirectRoutes } from "@/lib/host/server/direct-routes.ts";
import { settleForwarding } from "@/lib/host/server/forwarding.ts";
import { db } from "@/lib/platform/database/client.ts";
import * as turnstile from "@/lib/platform/turnstile.ts";
import { enrol, makeStartedExam } from "../../support/scene.ts";
import { createVisitor } from "../../support/visitor.ts";

/** Sends a request and hangs up while it waits at the turnstile. Gives the time at which it was let through. */
async function abandon(actor, path) {
  vi.spyOn(session, "findSessionActor").mockResolvedValue(actor);
  const server = createServer().listen(0, "127.0.0.1");
  onTestFinished(() => (vi.restoreAllMocks(), void server.close()));
  await once(server, "listening");
  const visitor = createVisitor(`http://127.0.0.1:${server.address().port}`);
  const sent = visitor.sendJson("POST", path, {}).catch(() => "hung up");
  const [request, response] = await once(server, "request");
  settleForwarding(request, { proxies: 0 });
  let letThroughAt;
  vi.spyOn(turnstile, "passTurnstile").mockImplementation(async () => {
    visitor.close();
    await once(response, "close");
    await sleep(5);
    letThroughAt = new Date();
  });
  await withDirectRoutes(undefined)(request, response);
  expect(await sent).toBe("hung up");
  return letThroughAt;
}

test("a hand-in counts from its arrival, even if its tab closes while it waits", async () => {
  const { student, attempt } = await makeStartedExam();
  const letThroughAt = await abandon(student, `/api/attempts/${attempt.id}/hand-in`);
  const { finishedAt } = await db().attempt.findUniqueOrThrow({ where: { id: attempt.id } });
  expect(finishedAt.getTime()).toBeLessThan(letThroughAt.getTime());
});

test("no clock starts for someone who has stopped waiting", async () => {
  const { course, assignment } = await makeStartedExam();
  const student = await enrol(course);
  await abandon(student, `/api/assignments/${assignment.id}/start`);
  expect(await db().attempt.count({ where: { userId: student.id } })).toBe(0);
});
