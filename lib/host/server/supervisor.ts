// The process that a person starts. It owns the data folder, the port and the database, and serves no page itself.
import { createHmac } from "node:crypto";
import { join } from "node:path";
import { say } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import type { Speaker } from "../../language/speaker.ts";
import { connectionsFor, requireConnections } from "../../platform/database/capacity.ts";
import { migrate } from "../../platform/database/migrate.ts";
import { log } from "../../platform/log.ts";
import { ensureBuild } from "../build/build.ts";
import { startEmbeddedPostgres } from "../postgres/embedded.ts";
import type { Configuration } from "../site/configuration.ts";
import { claimDataFolder } from "../site/data-folder.ts";
import { keepSecret } from "../system/secrets.ts";
import { AppProcesses } from "./app-processes.ts";
import { runUntil, type Defer } from "./lifetime.ts";
import { openPort } from "./port.ts";

export interface ServeOptions {
  /** Compile pages on demand and reload them on change, in place of a production build. */
  readonly development: boolean;
  /** What an app process runs. */
  readonly script: URL;
  readonly speaker: Speaker;
  /** Asks for a clean stop, at whatever stage. */
  readonly signal: AbortSignal;
}

async function openDatabase(
  { databaseUrl, dataFolder }: Configuration,
  processes: number,
  defer: Defer,
): Promise<string> {
  if (databaseUrl) {
    if (processes > 1) await requireConnections(databaseUrl, processes);
    return databaseUrl;
  }
  const postgres = await startEmbeddedPostgres(dataFolder, { connections: connectionsFor(processes) });
  defer(postgres.stop);
  return postgres.url;
}

/** The app processes inherit these. Next, next-auth and the use cases all read their settings from the environment. */
function exportSettings(
  { authSecret, dataFolder, publicUrl }: Configuration,
  databaseUrl: string,
  processes: number,
): void {
  const secret = authSecret ?? keepSecret(join(dataFolder, "auth-secret"));
  Object.assign(process.env, {
    DATABASE_URL: databaseUrl,
    INTERLEAVE_URL: publicUrl ?? "",
    INTERLEAVE_PROCESSES: processes,
    AUTH_SECRET: secret,
    // Otherwise it is the build's key, which everyone with the same package has.
    NEXT_SERVER_ACTIONS_ENCRYPTION_KEY: createHmac("sha256", secret).update("actions").digest("base64"),
    AUTH_TRUST_HOST: "true",
    ...(publicUrl && { AUTH_URL: publicUrl }),
  });
}

async function start(configuration: Configuration, options: ServeOptions, defer: Defer): Promise<void> {
  const { development, speaker, signal } = options;
  const tell = (...lines: Message[]) => console.log(lines.map((line) => speaker.text(line)).join("\n"));
  // Next allows one development server per folder.
  const processes = development ? 1 : configuration.processes;

  // Whatever can be refused comes first, so that nobody waits for a build to learn of a taken port.
  defer(await claimDataFolder(configuration.dataFolder));
  const port = await openPort(configuration, speaker.text(say("serve.starting")));
  defer(port.close);
  const databaseUrl = await openDatabase(configuration, processes, defer);
  signal.throwIfAborted();
  const migrations = await migrate(databaseUrl);
  log.debug({ migrations }, "the database is up to date");

  if (!development) await ensureBuild(() => tell(say("serve.building")), signal);
  signal.throwIfAborted();

  exportSettings(configuration, databaseUrl, processes);
  const apps = new AppProcesses(options.script, { port: port.number, development });
  defer(apps.stop);
  // At once, and not in its turn, so that those that a Ctrl-C has reached too are not replaced.
  signal.addEventListener("abort", () => {
    port.close();
    void apps.stop();
  });
  const setupPath = await apps.start(processes);
  signal.throwIfAborted();
  port.handOverTo(apps.take);

  const url = configuration.publicUrl ?? port.localUrl;
  const hidden = port.loopbackOnly && !configuration.publicUrl && !development;
  tell(
    say("serve.ready", { url }),
    ...(hidden ? [say("serve.loopbackOnly")] : []),
    ...(setupPath ? [say("serve.setupLink", { url: url + setupPath })] : []),
  );
}

/** Serves until the signal comes. */
export const supervise = (configuration: Configuration, options: ServeOptions) =>
  runUntil(options.signal, (defer) => start(configuration, options, defer));
