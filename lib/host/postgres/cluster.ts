import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { StartupError } from "../../platform/startup-error.ts";
import { handOver, pathFromInside, type Account } from "./account.ts";
import { POSTGRES_ENV, POSTGRES_MAJOR, type Binaries } from "./binaries.ts";

export const DATABASE_USER = "interleave";

/** One PostgreSQL data directory, and what it takes to run it. */
export interface Cluster {
  readonly folder: string;
  readonly logFile: string;
  readonly account: Account;
  readonly binaries: Binaries;
  /** False skips every flush to disk, which suits only data that is thrown away. */
  readonly durable: boolean;
  /** How many clients it must have room for. */
  readonly connections: number;
}

/** Runs in its own process group: Ctrl-C must reach the app alone, which stops the database last. */
export function spawnIn(
  cluster: Cluster,
  cwd: string,
  program: string,
  args: string[],
  input?: number,
): ChildProcess {
  const output = fs.openSync(cluster.logFile, "a", 0o600);
  try {
    return spawn(program, args, {
      ...cluster.account,
      cwd,
      env: POSTGRES_ENV,
      detached: true,
      stdio: [input ?? "ignore", output, output],
    });
  } finally {
    fs.closeSync(output);
  }
}

/** A refusal that quotes the log's latest complaint. */
export function failureOf({ logFile }: Cluster): StartupError {
  const lines = fs.readFileSync(logFile, "utf8").trimEnd().split("\n").slice(-20);
  const complaint = lines.map((line) => /(?:FATAL|PANIC|error):\s+(.*)/.exec(line)?.[1]).findLast(Boolean);
  return new StartupError("serve.postgresFailed", { reason: complaint ?? lines.at(-1) ?? "", log: logFile });
}

export function checkMajor({ folder }: Cluster): void {
  const found = fs.readFileSync(join(folder, "PG_VERSION"), "utf8").trim();
  if (found !== POSTGRES_MAJOR) {
    throw new StartupError("serve.otherMajor", { folder, found, expected: POSTGRES_MAJOR });
  }
}

/** Builds the cluster beside its place and then moves it in, so that a half-made one is never used. */
export async function createCluster(cluster: Cluster, password: string): Promise<void> {
  const staging = `${cluster.folder}.new`;
  fs.rmSync(staging, { recursive: true, force: true, maxRetries: 5 });
  fs.mkdirSync(staging, { mode: 0o700 });
  // initdb wants its password in a file and its folder empty, so it gets an open file with no name.
  const passwordFile = join(staging, "password");
  fs.writeFileSync(passwordFile, password, { mode: 0o600 });
  const input = fs.openSync(passwordFile, "r");
  try {
    handOver(staging, cluster.account);
    fs.rmSync(passwordFile);
    const args = [
      `--pgdata=${pathFromInside(staging, cluster.account)}`,
      "--pwfile=/dev/stdin",
      `--username=${DATABASE_USER}`,
      "--auth=scram-sha-256",
      "--encoding=UTF8",
      // The built-in locale sorts the same after any upgrade of the system, so indexes stay valid.
      "--locale-provider=builtin",
      "--builtin-locale=C.UTF-8",
      "--no-instructions",
      ...(cluster.durable ? [] : ["--no-sync"]),
    ];
    const [status] = await once(spawnIn(cluster, staging, cluster.binaries.initdb, args, input), "exit");
    if (status !== 0) throw failureOf(cluster);
    fs.renameSync(staging, cluster.folder);
  } finally {
    fs.closeSync(input);
    fs.rmSync(staging, { recursive: true, force: true });
  }
}
