import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { findProcess } from "./processes.ts";

const TRIES = 5;

export type Lock = { readonly release: () => void } | { readonly heldBy: number };

/** Stops matching when the process ends, even if its id is reused, and when the folder is copied. */
function claimOf(folder: string, pid: number): string {
  const identity = `${findProcess(pid)?.started} ${statSync(folder, { bigint: true }).ino}`;
  return `${pid}-${createHash("sha256").update(identity).digest("hex").slice(0, 16)}`;
}

/** The id of a living rival, if any. Claims of the dead are swept away. */
function findRival(folder: string, own: string): number | undefined {
  for (const claim of readdirSync(folder).filter((name) => name !== own)) {
    const pid = Number.parseInt(claim);
    if (claim === claimOf(folder, pid)) return pid;
    rmSync(join(folder, claim), { force: true });
  }
  return undefined;
}

/**
 * A lock between the processes of one computer that a crash cannot leave stuck. Each writes its claim in
 * `folder` and only then looks for others, so two can never both win. If both lose, they try again.
 */
export async function tryLock(folder: string): Promise<Lock> {
  mkdirSync(folder, { recursive: true });
  const own = claimOf(folder, process.pid);
  const release = () => rmSync(join(folder, own), { force: true });
  for (let attempt = 1; ; attempt++) {
    writeFileSync(join(folder, own), "");
    const heldBy = findRival(folder, own);
    if (heldBy === undefined) return { release };
    release();
    if (attempt === TRIES) return { heldBy };
    await sleep(Math.random() * 100);
  }
}
