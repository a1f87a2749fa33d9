import { execFile } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  utimesSync,
  cpSync,
  existsSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import standIn from "../../../scripts/shared-lib-loader.js";
import { temporaryFolder } from "../../integration/support/folders.ts";

function copyOfCheckout() {
  const root = temporaryFolder();
  // The library comes last, so that its Prisma client is newer than the schema.
  for (const path of "bin prisma scripts package.json package-lock.json prisma.config.ts lib".split(" "))
    cpSync(join(PROJECT_ROOT, path), join(root, path), { recursive: true });
  symlinkSync(join(PROJECT_ROOT, "node_modules"), join(root, "node_modules"));
  return root;
}

const analyzeIn = (cwd, options = {}) =>
  promisify(execFile)(process.execPath, ["bin/interleave.js", "analyze", "r1(x)"], {
    cwd,
    env: { ...process.env, INTERLEAVE_LANG: "en" },
    ...options,
  });

test("a checkout compiles once for commands that start together, and again only when a source changes", async () => {
  const root = copyOfCheckout();
  const analyze = () => analyzeIn(root);
  const compiledAt = () => statSync(join(root, "dist/sources")).mtimeMs;
  writeFileSync(join(root, "lib/api/leaving.ts"), "export const leaving = true;");

  const [one, other] = await Promise.all([analyze(), analyze()]);
  expect(one).toEqual({ stdout: expect.stringMatching(/^r1\(x\)\n[^]*No anomalies/), stderr: "" });
  expect(other).toEqual(one);
  expect(existsSync(join(root, "dist/api/leaving.js"))).toBe(true);

  const first = compiledAt();
  await analyze();
  expect(compiledAt()).toBe(first);

  const words = join(root, "lib/engine/analysis/messages/findings.ts");
  writeFileSync(words, readFileSync(words, "utf8").replace("No anomalies", "Nothing odd"));
  rmSync(join(root, "lib/api/leaving.ts"));
  writeFileSync(join(root, "dist/api/leaving.d.ts"), "");
  expect((await analyze()).stdout).toContain("Nothing odd");
  expect(existsSync(join(root, "dist/api/leaving.js"))).toBe(false);
  expect(existsSync(join(root, "dist/api/leaving.d.ts"))).toBe(false);
});

test("an account that cannot write runs a checkout whose dates alone differ, and is told if its code does", async () => {
  const root = copyOfCheckout();
  const expected = await analyzeIn(root);
  const source = join(root, "lib/api/run.ts");
  // Root may write anywhere, so it acts as nobody.
  const reader = process.getuid() === 0 ? { uid: 65534 } : {};
  chmodSync(root, 0o755);
  chmodSync(join(root, "dist"), 0o555);
  try {
    utimesSync(source, 0, 0);
    expect(await analyzeIn(root, reader)).toEqual(expected);
    appendFileSync(source, "// Edited.");
    await expect(analyzeIn(root, reader)).rejects.toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^Interleave's code has changed, .*\n$/),
    });
  } finally {
    chmodSync(join(root, "dist"), 0o755);
  }
});

test.each(["start", "test", "dev"])(
  "on an old Node, npm %s names the version that it needs",
  async (script) => {
    const oldNode = `
    Object.defineProperty(process.versions, "node", { value: "18.20.5" });
    delete process.getBuiltinModule;`;
    const args = ["--import", `data:text/javascript,${encodeURIComponent(oldNode)}`, `scripts/${script}.js`];
    const env = { ...process.env, INTERLEAVE_LANG: "en" };
    await expect(
      promisify(execFile)(process.execPath, args, { cwd: PROJECT_ROOT, env }),
    ).rejects.toMatchObject({
      stderr: "Interleave needs Node.js 20.19 or newer, and this is 18.20.5.\n",
    });
  },
);

test("what Next bundles of a module is its exported names, for the server only, and none of its code", () => {
  const resourcePath = join(PROJECT_ROOT, "lib/exercises/example.ts");
  const source = 'export const key = "the answer"; export function mark() {} export type Mark = number;';
  const code = standIn.call({ resourcePath }, source);
  expect(code).toContain('import "server-only"');
  expect(code).toContain('"/exercises/example.js"');
  expect(code).toContain("export const { key, mark } =");
  expect(code).not.toContain("the answer");
});
