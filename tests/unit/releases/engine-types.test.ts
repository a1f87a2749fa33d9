import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { temporaryFolder } from "../../integration/support/folders.ts";
import { release, RELEASES } from "../../releases/fixtures.ts";
import { engineDeclarations } from "../../releases/make/engine-types.ts";
import { typeDepartures } from "../../releases/types/departures.ts";
import { loadModules, TODAYS_ENGINE } from "../../releases/types/program.ts";

test.each(RELEASES)("interleave/engine has the types of $version", ({ path }) => {
  const released = path("engine.d.ts");
  const modules = loadModules([released, TODAYS_ENGINE]);
  expect(modules.errorsIn(released)).toEqual([]);
  expect(typeDepartures(modules, released, TODAYS_ENGINE)).toEqual([]);
});

test("today's types can be pinned for the next release", async () => {
  const pinned = join(temporaryFolder(), "engine.d.ts");
  writeFileSync(pinned, await engineDeclarations());
  const modules = loadModules([pinned, TODAYS_ENGINE]);
  expect(modules.errorsIn(pinned)).toEqual([]);
  expect(typeDepartures(modules, pinned, TODAYS_ENGINE)).toEqual([]);
});

/** Edits of the first release's declarations: what is replaced, by what, and what the check must say. */
const BREAKS = [
  ["function isRefusal", "function isRefused", "isRefusal is gone"],
  ["export type Options", "type Options", "Options is gone"],
  ["serialOrdersCut:", "cut:", "AnalyzeAnswer.serialOrdersCut is gone"],
  ["readTs?:", "readStamp?:", "RunAnswer.items[string].readTs is gone"],
  ["escalateAt?:", "escalate?:", "RunRequest.escalateAt is gone"],
  ["thomas?: boolean;", "", "AnalyzeRequest.rules.thomas is gone"],
  ["state: unknown;", "", "RunAnswer.state is gone"],
  ["[key: string]: unknown;", "", "RunAnswer[string] is gone"],
  ["again: number", "again: string", "AnalyzeAnswer.witnesses.lockable.again is no longer number"],
  ["waited: boolean", "waited: boolean | null", "RunAnswer.operations[].waited may now be null"],
  ["waited: boolean", "waited?: boolean", "RunAnswer.operations[].waited is now optional"],
  ["reason: string", "reason: any", "RunAnswer.steps[].reason is no longer string"],
  ['"undone"', '"reverted"', 'RunAnswer.operations[].outcome is no longer "undone"'],
  [
    "[number, number]",
    "[number, number, string]",
    "AnalyzeAnswer.edges[] is no longer the same sort of list",
  ],
  ["type Options = {", "type Options = { strict: boolean;", "run(options).strict is new and required"],
  ["options?: Options", "options: Options", "analyze needs more arguments"],
];

const ADDITIONS = [
  ["serialOrdersCut:", "serial: boolean; serialOrdersCut:"],
  ["thomas?:", "logging?: boolean; thomas?:"],
  ['"undone"', '"undone" | "lost"'],
  ["export {};", "export declare function recover(): void; export {};"],
  ["state?: unknown", "state?: { locks: string[] } | { items: string[] }"],
  [
    /export type RunAnswer = (\{.*?\n\});/s,
    'export type RunAnswer = $1 & ({ protocol: "locking"; state: { locks: [] } } | { protocol: Exclude<RunRequest["protocol"], "locking"> });',
  ],
];

describe("the check itself", () => {
  const { path, text } = release("0.1.0");
  let folder;
  let modules;
  const edits = [...BREAKS, ...ADDITIONS];
  const fileOf = (edit) => join(folder, `${edits.indexOf(edit)}.d.ts`);

  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "interleave-test-"));
    for (const edit of edits) {
      const [from, to] = edit;
      expect(text("engine.d.ts")).toMatch(from);
      writeFileSync(fileOf(edit), text("engine.d.ts").replace(from, to));
    }
    modules = loadModules([path("engine.d.ts"), ...edits.map(fileOf)]);
  });

  afterAll(() => rmSync(folder, { recursive: true }));

  test.for(BREAKS)("fails when `%s` becomes `%s`", (edit) => {
    expect(typeDepartures(modules, path("engine.d.ts"), fileOf(edit))).toContain(edit[2]);
  });

  test.for(ADDITIONS)("passes when `%s` becomes `%s`", (edit) => {
    expect(modules.errorsIn(fileOf(edit))).toEqual([]);
    expect(typeDepartures(modules, path("engine.d.ts"), fileOf(edit))).toEqual([]);
  });
});
