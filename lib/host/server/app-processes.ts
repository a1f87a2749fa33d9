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

export type Report =
  | { readonly event: "ready"; readonly setupPath: string | null }
  | { readonly event: "took-connection" | "stopping" };

interface AppProcess {
  readonly child: ChildProcess;
  /** The connections that it has been sent and has not yet taken, oldest first. */
  readonly sent: Socket[];
  /** Its first report that it is ready. Nothing, if it ended before that. */
  readonly started: Promise<{ readonly setupPath: string | null } | undefined>;
  readonly ended: Promise<string>;
}

/** Keeps some app processes running, and deals connections out to those that are ready. */
export class AppProcesses {
  readonly #running = new Set<AppProcess>();
  /** The next to get a connection comes first. */
  readonly #ready = new Set<AppProcess>();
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

  /** In turn, but passing over a process that is too busy to have taken its last one. */
  take = (socket: Socket): boolean => {
    const [app] = [...this.#ready]
      .filter(({ child }) => child.connected)
      .sort((a, b) => a.sent.length - b.sent.length);
    if (!app) return false;
    this.#ready.delete(app);
    this.#ready.add(app);
    app.sent.push(socket);
    // Kept open to be closed here: Node would leave it hanging for ever if the process died first.
    app.child.send("connection", socket, { keepOpen: true }, () => {});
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
      // On Linux each thread otherwise keeps the memory that it has freed in a pool of its own.
      env: { MALLOC_ARENA_MAX: "2", ...process.env },
    });
    const ended = new Promise<string>((resolve) => {
      child.once("exit", (status, signal) => resolve(signal ?? `${status}`));
      // One that could not be made never exits.
      child.on("error", (error) => child.pid === undefined && resolve(error.message));
    }).finally(() => {
      this.#ready.delete(app);
      this.#running.delete(app);
      for (const socket of app.sent) socket.destroy();
    });
    const started = new Promise<Awaited<AppProcess["started"]>>((resolve) => {
      child.on("message", (report: Report) => {
        if (report.event === "took-connection") app.sent.shift()?.destroy();
        if (report.event === "stopping") this.#ready.delete(app);
        if (report.event !== "ready" || !this.#running.has(app)) return;
        this.#ready.add(app);
        resolve(report);
      });
      void ended.then(() => resolve(undefined));
    });
    const app: AppProcess = { child, sent: [], started, ended };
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
