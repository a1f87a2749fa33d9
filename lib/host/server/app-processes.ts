import { fork, type ChildProcess } from "node:child_process";
import type { Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "../../platform/log.ts";
import { StartupError } from "../../platform/startup-error.ts";

const RETRY_MS = 250;
const LONGEST_RETRY_MS = 10_000;
/** Longer than a process gives its requests and jobs to finish. */
const STOP_PATIENCE_MS = 45_000;

/** What an app process is told, as its one argument. */
export interface Orders {
  readonly port: number;
  readonly development: boolean;
  /** Only the first process of a start makes the administrator's link. */
  readonly issuesSetupLink: boolean;
}

export type Report = { readonly ready: true; readonly setupPath: string | null } | { readonly ready: false };

interface AppProcess {
  readonly child: ChildProcess;
  /** Its first report that it is ready. Nothing, if it ended before that. */
  readonly started: Promise<{ readonly setupPath: string | null } | undefined>;
  readonly ended: Promise<string>;
}

/** Keeps some app processes running, and deals connections out to those that are ready. */
export class AppProcesses {
  readonly #running = new Set<AppProcess>();
  /** The next to get a connection comes first. */
  readonly #ready = new Set<ChildProcess>();
  readonly #stopping = new AbortController();

  constructor(
    private readonly script: URL,
    private readonly orders: Omit<Orders, "issuesSetupLink">,
  ) {}

  /** Ends when all of them serve, with the path of the administrator's link if there is one. */
  async start(count: number): Promise<string | null> {
    const first = Array.from({ length: count }, (_, index) => this.#fork(index === 0));
    const reports = await Promise.all(
      first.map(async (app) => {
        const report = await app.started;
        if (!report) throw new StartupError("serve.processFailed", { reason: await app.ended });
        void this.#keepReplacing(app);
        return report;
      }),
    );
    return reports[0]?.setupPath ?? null;
  }

  take = (socket: Socket): boolean => {
    const child = [...this.#ready].find(({ connected }) => connected);
    if (!child) return false;
    this.#ready.delete(child);
    this.#ready.add(child);
    child.send("connection", socket, (error) => error && socket.destroy());
    return true;
  };

  /** Lets each finish its requests in hand. */
  stop = async (): Promise<void> => {
    this.#stopping.abort();
    await Promise.all(
      [...this.#running].map(async ({ child, ended }) => {
        child.kill("SIGTERM");
        const timer = setTimeout(() => child.kill("SIGKILL"), STOP_PATIENCE_MS);
        await ended;
        clearTimeout(timer);
      }),
    );
  };

  #fork(issuesSetupLink: boolean): AppProcess {
    const orders: Orders = { ...this.orders, issuesSetupLink };
    const child = fork(this.script, [JSON.stringify(orders)], {
      stdio: ["ignore", "inherit", "inherit", "ipc"],
    });
    const ended = new Promise<string>((resolve) => {
      child.once("exit", (status, signal) => resolve(signal ?? `${status}`));
      // One that could not be made never exits.
      child.on("error", (error) => child.pid === undefined && resolve(error.message));
    }).finally(() => {
      this.#ready.delete(child);
      this.#running.delete(app);
    });
    const started = new Promise<Awaited<AppProcess["started"]>>((resolve) => {
      child.on("message", (report: Report) => {
        if (report.ready === false) this.#ready.delete(child);
        if (report.ready !== true) return;
        this.#ready.add(child);
        resolve(report);
      });
      void ended.then(() => resolve(undefined));
    });
    const app = { child, started, ended };
    this.#running.add(app);
    return app;
  }

  /** Waits longer each time that the replacement itself fails to start. */
  async #keepReplacing(app: AppProcess): Promise<void> {
    const { signal } = this.#stopping;
    for (let wait = RETRY_MS; ; wait = Math.min(2 * wait, LONGEST_RETRY_MS)) {
      const reason = await app.ended;
      if (signal.aborted) return;
      log.error({ process: app.child.pid, reason }, "an app process stopped unexpectedly; replacing it");
      await sleep(wait, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      app = this.#fork(false);
      if (!(await app.started)) continue;
      log.info({ process: app.child.pid }, "the app process is running again");
      wait = RETRY_MS / 2;
    }
  }
}
