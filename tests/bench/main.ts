import { cpus } from "node:os";
import { parseArgs } from "node:util";

/**
 * `npm run bench -- NAME`. Each module exports `bench()`, which prints its figures and gives its targets as
 * `{ claim, measured, atMost | atLeast }`. With `--json`, a last line has the targets that name a `field`.
 */
const BENCHES = {
  engine: () => import("./engine.ts"),
  start: () => import("./start.ts"),
  batch: () => import("./batch.ts"),
  statistics: () => import("./statistics.ts"),
  kinds: () => import("./kinds.ts"),
  quiz: () => import("./quiz/index.ts"),
  marking: () => import("./marking.ts"),
  exam: () => import("./exam/index.ts"),
  semester: () => import("./semester/index.ts"),
};

const { values, positionals } = parseArgs({ options: { json: { type: "boolean" } }, allowPositionals: true });
const asked = positionals.length > 0 ? positionals : Object.keys(BENCHES);
const unknown = asked.find((name) => !Object.hasOwn(BENCHES, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHES).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`);
const figures = {};
for (const name of asked) {
  console.log(`\n${name}`);
  const { bench } = await BENCHES[name]();
  for (const { field, claim, measured, atMost = Infinity, atLeast = -Infinity } of await bench()) {
    const met = measured <= atMost && measured >= atLeast;
    const shown = Number(measured.toFixed(2));
    const target = atMost < Infinity ? `at most ${atMost}` : `at least ${atLeast}`;
    console.log(`${met ? "ok    " : "MISSED"} ${claim}: ${shown} (${target})`);
    if (field) figures[field] = shown;
    if (!met) process.exitCode = 1;
  }
}
if (values.json) console.log(JSON.stringify(figures));
