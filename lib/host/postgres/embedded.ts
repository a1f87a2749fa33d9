import { chmodSync, existsSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../../platform/log.ts";
import { reasonOf } from "../../platform/startup-error.ts";
import { freePort } from "../system/free-port.ts";
import { keepSecret, readSecret } from "../system/secrets.ts";
import { accountFor, handOver } from "./account.ts";
import { findBinaries } from "./binaries.ts";
import { checkMajor, createCluster, DATABASE_USER, type Cluster } from "./cluster.ts";
import { findPostmaster, startPostmaster, type Postmaster } from "./postmaster.ts";

const START_TRIES = 8;
const RETRY_MS = 500;
const LONGEST_RETRY_MS = 10_000;

export interface EmbeddedPostgres {
  readonly url: string;
  stop(): Promise<void>;
}

export const clusterIn = (dataFolder: string) => join(dataFolder, "postgres");
const passwordFileIn = (dataFolder: string) => join(dataFolder, "database-password");

function embeddedUrl(port: number, password: string): string {
  return `postgresql://${DATABASE_USER}:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

/** The address of the PostgreSQL that another process runs on this data folder, if one is ready. */
export function runningDatabaseUrl(dataFolder: string): string | undefined {
  const postmaster = findPostmaster(clusterIn(dataFolder));
  return postmaster?.ready ? embeddedUrl(postmaster.port, readSecret(passwordFileIn(dataFolder))) : undefined;
}

/** Tries again because the port can be taken meanwhile, and a killed server's workers take a moment to go. */
async function startOnFreePort(cluster: Cluster): Promise<{ port: number; postmaster: Postmaster }> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return { port, postmaster: await startPostmaster(cluster, port) };
    } catch (error) {
      if (attempt === START_TRIES) throw error;
      await sleep(RETRY_MS);
    }
  }
}

/** Restarts the server on the same port whenever it dies. Returns the way to stop it for good. */
function supervise(cluster: Cluster, port: number, first: Postmaster): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  let current = first;

  async function restart(): Promise<void> {
    log.error({ log: cluster.logFile }, "PostgreSQL stopped unexpectedly; restarting it");
    for (let wait = RETRY_MS; !signal.aborted; wait = Math.min(2 * wait, LONGEST_RETRY_MS)) {
      try {
        await sleep(wait, undefined, { signal });
        current = await startPostmaster(cluster, port);
        log.info("PostgreSQL is running again");
        return signal.aborted ? current.stop() : undefined;
      } catch (error) {
        if (!signal.aborted) log.error({ reason: reasonOf(error) }, "PostgreSQL did not restart");
      }
    }
  }

  const watching = (async () => {
    while (!signal.aborted) {
      await current.exited;
      if (!signal.aborted) await restart();
    }
  })();

  return async () => {
    stopping.abort();
    await current.stop();
    await watching;
  };
}

/** Creates the cluster or checks the one that is there, and gives its password. */
async function prepare(cluster: Cluster, passwordFile: string): Promise<string> {
  if (!existsSync(cluster.folder)) await createCluster(cluster, keepSecret(passwordFile));
  checkMajor(cluster);
  // A folder restored from a copy often comes back with another owner and mode.
  handOver(cluster.folder, cluster.account);
  chmodSync(cluster.folder, 0o700);
  return readSecret(passwordFile);
}

/** Runs a real PostgreSQL on loopback, with its files in `dataFolder`, which no one else may be using. */
export async function startEmbeddedPostgres(
  dataFolder: string,
  { durable = true, connections = 0 } = {},
): Promise<EmbeddedPostgres> {
  const folder = clusterIn(dataFolder);
  const account = accountFor(folder);
  const binaries = findBinaries(account);
  const cluster = {
    folder,
    logFile: join(dataFolder, "postgres.log"),
    account,
    binaries,
    durable,
    connections,
  };
  try {
    const password = await prepare(cluster, passwordFileIn(dataFolder));
    const { port, postmaster } = await startOnFreePort(cluster);
    const stop = supervise(cluster, port, postmaster);
    return {
      url: embeddedUrl(port, password),
      stop: () => stop().finally(binaries.release),
    };
  } catch (error) {
    binaries.release();
    throw error;
  }
}
