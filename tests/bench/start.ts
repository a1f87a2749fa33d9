import { execFileSync } from "node:child_process";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";

const ROUNDS = 41;
const BARE = ["-e", "1"];
const ANALYZE = ["bin/interleave.js", "analyze", "r1(x)"];

function timeOf(args) {
  const began = performance.now();
  execFileSync(process.execPath, args, { cwd: PROJECT_ROOT });
  return performance.now() - began;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

export function bench() {
  // The first run may have to compile.
  timeOf(ANALYZE);
  // They take turns, so that a slow spell hits both alike.
  const rounds = Array.from({ length: ROUNDS }, () => ({ bare: timeOf(BARE), analyze: timeOf(ANALYZE) }));
  const bare = median(rounds.map((round) => round.bare));
  const analyze = median(rounds.map((round) => round.analyze));
  console.log(`node -e 1: ${bare.toFixed(0)} ms; interleave analyze "r1(x)": ${analyze.toFixed(0)} ms`);
  return [{ claim: "a command's start, in bare starts of Node", measured: analyze / bare, atMost: 3 }];
}
