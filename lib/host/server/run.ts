// One app process: the pages, the direct routes and the background work.
import type { Socket } from "node:net";
import { startRestocking } from "../../coursework/attempts/stock.ts";
import { startExamSweep } from "../../coursework/attempts/sweep.ts";
import { startReplyMailer } from "../../coursework/grades/appeal-mail.ts";
import { startSummarySweep } from "../../coursework/grades/summaries.ts";
import { issueSetupPath } from "../../people/accounts/setup.ts";
import { startLmsWorker } from "../../people/lms/worker.ts";
import { closeDatabase } from "../../platform/database/client.ts";
import { startJobWorker } from "../../platform/jobs/worker.ts";
import { captureConsole } from "../../platform/log.ts";
import { closeThreads } from "../../platform/workers/pool.ts";
import { watchThreadDelay } from "../../platform/thread-delay.ts";
import type { Configuration } from "../site/configuration.ts";
import type { Orders, Report } from "./app-processes.ts";
import { loadApplication, warmUp } from "./application.ts";
import { withAssets } from "./assets.ts";
import { withCrowdBehindSaves } from "./crowded-pages.ts";
import { withDirectRoutes } from "./direct-routes.ts";
import { WORKSHOP } from "./jobs.ts";
import { runUntil, type Defer } from "./lifetime.ts";
import { listen } from "./listener.ts";
import { withSignInPage } from "./sign-in-page.ts";

/** The supervisor may have gone, which the `disconnect` event deals with. */
const report = (message: Report) => process.send?.(message, () => {});

async function start(configuration: Configuration, orders: Orders, defer: Defer): Promise<void> {
  const { development } = orders;
  defer(closeDatabase);
  defer(closeThreads);
  defer(watchThreadDelay());
  defer(startExamSweep());
  defer(startRestocking());
  defer(startSummarySweep());
  defer(startReplyMailer());
  defer(startLmsWorker());
  defer(startJobWorker(WORKSHOP));
  const setupPath = orders.issuesSetupLink ? await issueSetupPath() : null;

  if (!development) defer(captureConsole());
  const listener = await listen(configuration);
  const application = await loadApplication(listener, orders);
  defer(() => application.close());
  const handler = withDirectRoutes(withCrowdBehindSaves(application.getRequestHandler()));
  listener.handleWith(development ? handler : withAssets(withSignInPage(handler, listener.ownUrl)));
  // Deferred last so that it comes first: the requests in hand still need the app and the database.
  defer(listener.close);
  if (!development) await warmUp(listener);

  process.on("message", (_message, socket) => {
    report({ event: "took-connection" });
    if (socket) listener.take(socket as Socket);
  });
  report({ event: "ready", setupPath });
  defer(() => report({ event: "stopping" }));
}

/** Serves until the signal comes or the supervisor is gone, so that killing that one leaves none of these behind. */
export async function runApp(
  configuration: Configuration,
  orders: Orders,
  signal: AbortSignal,
): Promise<void> {
  if (!process.connected || signal.aborted) return;
  const stopping = new AbortController();
  process.once("disconnect", () => stopping.abort());
  signal.addEventListener("abort", () => stopping.abort());
  await runUntil(stopping.signal, (defer) => start(configuration, orders, defer));
}
