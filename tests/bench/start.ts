import { execFileSync } from "node:child_process";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";

const ROUNDS = 41;
const BARE = ["-e", "1"];
const ANALYZE = ["bin/interleave.js", "analyze", "r1(x)"];

function timeOf(args, env) {
  const began = performance.now();
  execFileSync(process.execPath, args, { cwd: PROJECT_ROOT, env });
  return performance.now() - began;
}

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** The two take turns, so that a slow spell hits both alike. */
function ratioIn(label, env) {
  const rounds = Array.from({ length: ROUNDS }, () => ({
    bare: timeOf(BARE, env),
    ours: timeOf(ANALYZE, env),
  }));
  const bare = median(rounds.map((round) => round.bare));
  const ours = median(rounds.map((round) => round.ours));
  console.log(
    `${label}: ${ours.toFixed(0)} ms against ${bare.toFixed(0)} ms, ${(ours / bare).toFixed(1)} times`,
  );
  return ours / bare;
}

export function bench() {
  // The first run may have to compile.
  timeOf(ANALYZE, process.env);
  const measured = ratioIn("In this environment", process.env);
  // NODE_EXTRA_CA_CERTS, for one, slows every start of Node, and so lowers the ratio.
  ratioIn("In an empty one", {});
  return [{ claim: 'interleave analyze "r1(x)", in bare starts of Node', measured, atMost: 3 }];
}
