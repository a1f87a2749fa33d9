import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { isMainThread } from "node:worker_threads";

/*
 * Loaded into the server with `--import`. It tells, on a socket named after the process, the most CPU that the request
 * thread spent between two beats of a timer. CPU and not the clock, so that a busy machine does not count.
 */

const BEAT_MS = 4;
const THREAD_TIMES = `/proc/self/task/${process.pid}/schedstat`;

/** Only Linux tells one thread's CPU. Elsewhere the clock stands in, which can only overstate a stall. */
const threadMs = existsSync(THREAD_TIMES)
  ? () => Number.parseInt(readFileSync(THREAD_TIMES, "latin1")) / 1e6
  : () => performance.now();

let timer;
let last = 0;
let stallMs = 0;

function beat() {
  const now = threadMs();
  stallMs = Math.max(stallMs, now - last);
  last = now;
}

/** Gives the figures since it was last asked. `/beat` starts the timer, which costs a little CPU itself. */
function answer(request, response) {
  if (timer) beat();
  if (request.url === "/beat") {
    last = threadMs();
    timer ??= setInterval(beat, BEAT_MS).unref();
  }
  const { user, system } = process.cpuUsage();
  const peakMb = (process.resourceUsage().maxRSS * 1024) / 1e6;
  response.end(JSON.stringify({ stallMs, cpuMs: (user + system) / 1000, peakMb }));
  stallMs = 0;
}

if (isMainThread)
  createServer(answer)
    .listen(join(process.env.PROBE_FOLDER, `${process.pid}.sock`))
    .unref();
