import { createHmac } from "node:crypto";
import { once } from "node:events";
import { join } from "node:path";
import { startExamSweep } from "../../coursework/attempts/sweep.ts";
import { startSummarySweep } from "../../coursework/grades/summaries.ts";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import type { Speaker } from "../../language/speaker.ts";
import { issueSetupPath } from "../../people/accounts/setup.ts";
import { startLmsWorker } from "../../people/lms/worker.ts";
import { closeDatabase } from "../../platform/database/client.ts";
import { migrate } from "../../platform/database/migrate.ts";
import { startJobWorker } from "../../platform/jobs/worker.ts";
import { captureConsole, log } from "../../platform/log.ts";
import { closeThreads } from "../../platform/workers/pool.ts";
import { watchThreadDelay } from "../../platform/thread-delay.ts";
import { ensureBuild } from "../build/build.ts";
import { startEmbeddedPostgres } from "../postgres/embedded.ts";
import type { Configuration } from "../site/configuration.ts";
import { claimDataFolder } from "../site/data-folder.ts";
import { keepSecret } from "../system/secrets.ts";
import { loadApplication } from "./application.ts";
import { withAssets } from "./assets.ts";
import { withDirectRoutes } from "./direct-routes.ts";
import { WORKSHOP } from "./jobs.ts";
import { listen } from "./listener.ts";

export interface RunOptions {
  /** Compile pages on demand and reload them on change, in place of a production build. */
  readonly development: boolean;
  readonly speaker: Speaker;
  /** Asks for a clean stop, at whatever stage. */
  readonly signal: AbortSignal;
}

type Defer = (cleanUp: () => unknown) => void;

async function openDatabase({ databaseUrl, dataFolder }: Configuration, defer: Defer): Promise<string> {
  if (databaseUrl) return databaseUrl;
  const postgres = await startEmbeddedPostgres(dataFolder);
  defer(postgres.stop);
  return postgres.url;
}

/** Next, next-auth and the use cases all read their settings from the environment. */
function exportSettings({ authSecret, dataFolder, publicUrl }: Configuration, databaseUrl: string): void {
  const secret = authSecret ?? keepSecret(join(dataFolder, "auth-secret"));
  Object.assign(process.env, {
    DATABASE_URL: databaseUrl,
    INTERLEAVE_URL: publicUrl ?? "",
    AUTH_SECRET: secret,
    // Otherwise it is the build's key, which everyone with the same package has.
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: createHmac("sha256", secret).update("actions").digest("base64"),
    AUTH_TRUST_HOST: "true",
    ...(publicUrl && { AUTH_URL: publicUrl }),
  });
}

async function start(configuration: Configuration, options: RunOptions, defer: Defer): Promise<void> {
  const { development, speaker, signal } = options;
  const tell = (...lines: Message[]) => console.log(lines.map((line) => speaker.text(line)).join("\n"));

  // Whatever can be refused comes first, so that nobody waits for a build to learn of a taken port.
  defer(await claimDataFolder(configuration.dataFolder));
  const listener = await listen(configuration, speaker.text(say("serve.starting")));
  defer(listener.close);
  const databaseUrl = await openDatabase(configuration, defer);
  signal.throwIfAborted();
  const migrations = await migrate(databaseUrl);
  log.debug({ migrations }, "the database is up to date");

  if (!development) await ensureBuild(() => tell(say("serve.building")), signal);
  signal.throwIfAborted();

  exportSettings(configuration, databaseUrl);
  defer(closeDatabase);
  defer(closeThreads);
  defer(watchThreadDelay());
  defer(startExamSweep());
  defer(startSummarySweep());
  defer(startLmsWorker());
  defer(startJobWorker(WORKSHOP));
  const setupPath = await issueSetupPath();

  if (!development) defer(captureConsole());
  const application = await loadApplication(listener, development);
  defer(() => application.close());
  const handler = withDirectRoutes(application.getRequestHandler());
  listener.handleWith(development ? handler : withAssets(handler));
  // Deferred again so that it comes first: the requests in hand still need the app and the database.
  defer(listener.close);

  const url = configuration.publicUrl ?? listener.localUrl;
  const hidden = listener.loopbackOnly && !configuration.publicUrl && !development;
  tell(
    say("serve.ready", { url }),
    ...(hidden ? [say("serve.loopbackOnly")] : []),
    ...(setupPath ? [say("serve.setupLink", { url: url + setupPath })] : []),
  );
}

/** Serves until the signal comes. However it ends, all that was started is stopped, last first. */
export async function runServer(configuration: Configuration, options: RunOptions): Promise<void> {
  const cleanUps: (() => unknown)[] = [];
  try {
    await start(configuration, options, (cleanUp) => cleanUps.unshift(cleanUp));
    if (!options.signal.aborted) await once(options.signal, "abort");
  } catch (error) {
    if (!options.signal.aborted) throw error;
  } finally {
    for (const cleanUp of cleanUps) {
      try {
        await cleanUp();
      } catch (error) {
        log.error({ err: error }, "a step of stopping failed");
      }
    }
  }
}
