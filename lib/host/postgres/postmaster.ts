import { existsSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../../platform/log.ts";
import { findProcess } from "../system/processes.ts";
import { pathFromInside } from "./account.ts";
import { failureOf, spawnIn, type Cluster } from "./cluster.ts";

const POLL_MS = 50;
const USUAL_CONNECTIONS = 100;
const MARK = "cluster_name=interleave-";

/** PostgreSQL's main process. */
export interface Postmaster {
  readonly exited: Promise<unknown>;
  stop(): Promise<void>;
}

const pidFileOf = (folder: string) => join(folder, "postmaster.pid");

function readPidFile(folder: string): { pid: number; port: number; ready: boolean } {
  try {
    const lines = readFileSync(pidFileOf(folder), "utf8").split("\n");
    return { pid: Number(lines[0]), port: Number(lines[3]), ready: lines[7]?.trim() === "ready" };
  } catch {
    return { pid: 0, port: 0, ready: false };
  }
}

/** Put on the server's command line. It names this very folder, and not even a copy of it. */
function markOf(folder: string): string {
  const { dev, ino } = statSync(folder, { bigint: true });
  return `${MARK}${dev}-${ino}-data`;
}

/** The server that Interleave started on this very folder, if it is running. */
export function findPostmaster(folder: string): { pid: number; port: number; ready: boolean } | undefined {
  const recorded = readPidFile(folder);
  return findProcess(recorded.pid)?.command.includes(markOf(folder)) ? recorded : undefined;
}

/** Clears what a killed app left behind. The caller holds the data folder's lock. */
async function stopOrphan(folder: string): Promise<void> {
  const { pid } = readPidFile(folder);
  const found = findProcess(pid);
  if (found?.command.includes(markOf(folder))) {
    log.warn({ postgres: pid }, "stopping the PostgreSQL that an earlier run left behind");
    process.kill(pid, "SIGINT");
    while (findProcess(pid)?.started === found.started) await sleep(POLL_MS);
  } else if (found ? isStranger(found.command) : existsSync(`/proc/${pid}`)) {
    // The id now belongs to another program or to a zombie, which PostgreSQL would take for a rival.
    rmSync(pidFileOf(folder));
  }
}

/** A PostgreSQL without a mark may have been started on this folder by its owner, so it is no stranger. */
function isStranger(command: string): boolean {
  return command.includes(MARK) || !/^(\S*\/)?(postgres|postmaster) |\/bin\/postgres /.test(command);
}

export async function startPostmaster(cluster: Cluster, port: number): Promise<Postmaster> {
  const { folder, account, binaries, durable, connections } = cluster;
  await stopOrphan(folder);
  const settings = [
    markOf(folder),
    `port=${port}`,
    "listen_addresses=127.0.0.1",
    "unix_socket_directories=",
    // A failed statement, and the detail of its error, can quote a student's answer.
    "log_min_error_statement=panic",
    "log_error_verbosity=terse",
    "log_checkpoints=off",
    ...(connections > USUAL_CONNECTIONS ? [`max_connections=${connections}`] : []),
    ...(durable ? [] : ["fsync=off", "full_page_writes=off"]),
  ];
  const child = spawnIn(cluster, folder, binaries.postgres, [
    "-D",
    pathFromInside(folder, account),
    ...settings.flatMap((setting) => ["-c", setting]),
  ]);
  const exited = new Promise((resolve) => child.once("exit", resolve).once("error", resolve));
  for (;;) {
    const { pid, ready } = readPidFile(folder);
    if (ready && pid === child.pid) break;
    if (await Promise.race([exited.then(() => true), sleep(POLL_MS, false)])) throw failureOf(cluster);
  }
  return {
    exited,
    async stop() {
      // PostgreSQL's "fast" shutdown: open transactions are undone, and all else is written out.
      child.kill("SIGINT");
      await exited;
    },
  };
}
