import { availableParallelism } from "node:os";
import { deserialize } from "node:v8";
import { MessageChannel } from "node:worker_threads";
import { Piscina } from "piscina";
import { log } from "../log.ts";
import { Refusal, refuse } from "../refusal.ts";
import { codeOf } from "../startup-error.ts";
import { BUDGET } from "./budget.ts";
import type { Order, Reply } from "./thread.ts";

/** How many threads each lane has. One account could hold a single usual one, and keep everyone waiting. */
export const THREADS = {
  usual: Math.min(4, Math.max(2, availableParallelism() - 1)),
  quick: 1,
  marking: 1,
  handIns: 1,
};
/** Half of Node's own, as a process may have several threads. */
const YOUNG_MEGABYTES = 24;
const IDLE_MS = 10 * 60_000;

const ROOT = new URL("../../../", import.meta.url).href;
const FROM_SOURCES = import.meta.url.endsWith(".ts");

/** A thread is plain Node, so it runs `dist` even where a test or a benchmark has loaded the sources. */
const compiled = (url: string) => url.replace(`${ROOT}lib/`, `${ROOT}dist/`).replace(/\.ts$/, ".js");

async function openPool() {
  if (FROM_SOURCES) {
    const script: { ensureCompiled(): Promise<void> } = await import(`${ROOT}scripts/ensure-compiled.js`);
    await script.ensureCompiled();
  }
  const pool = new Piscina<Order, Reply>({
    filename: `${ROOT}dist/platform/workers/thread.js`,
    minThreads: 0,
    maxThreads: Object.values(THREADS).reduce((sum, threads) => sum + threads),
    idleTimeout: IDLE_MS,
    resourceLimits: {
      maxOldGenerationSizeMb: BUDGET.heapMegabytes,
      maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
    },
    execArgv: [],
    recordTiming: false,
  });
  pool.on("error", (error: unknown) => log.error({ err: error }, "a worker thread failed"));
  return pool;
}

let opened: ReturnType<typeof openPool> | undefined;

/** Calls a module's export on a thread, which is ended if it goes over the budget. */
export async function runOnThread(
  { module, name, args }: Pick<Order, "module" | "name" | "args">,
  budget = BUDGET,
): Promise<unknown> {
  const pool = await (opened ??= openPool());
  const { port1, port2: clock } = new MessageChannel();
  const overtime = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const startClock = () => (timer = setTimeout(() => overtime.abort(), budget.seconds * 1000));
  port1.once("message", startClock);
  try {
    const order = { module: compiled(module), name, args, budget, clock };
    const reply = await pool.run(order, { signal: overtime.signal, transferList: [clock] });
    if ("result" in reply) return deserialize(reply.result);
    throw new Refusal(reply.code, reply.reason);
  } catch (error) {
    if (overtime.signal.aborted) throw refuse("too-large", "refusal.overTime", { seconds: budget.seconds });
    if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY") throw refuse("too-large", "refusal.overMemory");
    throw error;
  } finally {
    clearTimeout(timer);
    port1.off("message", startClock).close();
  }
}

export async function closeThreads(): Promise<void> {
  const closing = opened;
  opened = undefined;
  await (await closing)?.destroy();
}
