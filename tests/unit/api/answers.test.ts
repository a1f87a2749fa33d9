import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { run } from "@/lib/api/engine.ts";
import { PROTOCOL_NAMES } from "@/lib/engine/protocols/names.ts";

const ANSWERS = new URL("../../../lib/api/answers/", import.meta.url);

test("the public types import nothing but each other", () => {
  const imported = readdirSync(ANSWERS).flatMap(
    (name) => ts.preProcessFile(readFileSync(new URL(name, ANSWERS), "utf8")).importedFiles,
  );
  expect(imported.length).toBeGreaterThan(0);
  expect(imported.filter(({ fileName }) => !/^\.\/[\w-]+\.ts$/.test(fileName))).toEqual([]);
});

/** The compiler's complaints about a program that uses the types of a run's answer. */
function errorsIn(body) {
  const file = fileURLToPath(new URL("program.ts", ANSWERS));
  const text = `import type { RunAnswer, RunAnswerOf } from "./run.ts"; declare const answer: RunAnswer; ${body}`;
  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    lib: ["lib.es5.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? text : readFile(name));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([file], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " "));
}

const PARENTS = { parents: { y: "x" } };
const NEST = { parents: { 1: 3, 2: 3 }, values: { x: 5 } };
const REQUESTS = [
  ...["locking", "timestamp", "multiversion", "validation", "btree"].map((protocol) => ({ protocol })),
  ...["locking", "postgresql", "innodb"].map((model) => ({
    protocol: "isolation",
    model,
    level: "serializable",
  })),
  { protocol: "isolation", model: "snapshot" },
  { protocol: "tree", ...PARENTS },
  { protocol: "granularity", ...PARENTS },
  { protocol: "nested", ...NEST },
  { protocol: "monitor", ...NEST },
];

test("under every protocol, an answer has the declared fields and no others", () => {
  const answers = REQUESTS.map((request) => run({ schedule: "w1(x) r2(x) w2(y) c1 c2", ...request }));
  expect(new Set(answers.map(({ protocol }) => protocol))).toEqual(new Set(PROTOCOL_NAMES));
  const declarations = answers.map(
    (answer, index) => `const answer${index}: RunAnswerOf<"${answer.protocol}"> = ${JSON.stringify(answer)};`,
  );
  expect(errorsIn(declarations.join("\n"))).toEqual([]);
});

test("an answer can be cast to its protocol's type, and its state to any other", () => {
  expect(
    errorsIn(`
      const edges: number = (answer as RunAnswerOf<"locking">).state.waitsFor.length;
      const some = answer as RunAnswerOf;
      const certain: boolean = some.protocol === "isolation" && some.certain;
      const widened: RunAnswer = some;
      const own = [answer.state as { mine: 1 }, answer.steps[0].state as string, answer.certain as string];
    `),
  ).toEqual([]);
});

test("a protocol's type lacks the fields of the others", () => {
  expect(errorsIn(`const one = answer as RunAnswerOf<"timestamp">; one.certain; one.state.locks;`)).toEqual([
    expect.stringContaining("'certain' does not exist"),
    expect.stringContaining("'locks' does not exist"),
  ]);
});
