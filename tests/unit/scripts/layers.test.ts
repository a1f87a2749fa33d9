import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { PROJECT_ROOT } from "@/lib/platform/project-root.ts";
import { LAYERS } from "../../../scripts/layers/layers.js";

// The project's own configuration, less the rules that would load the type checker.
const eslint = new ESLint({ cwd: PROJECT_ROOT, overrideConfig: tseslint.configs.disableTypeChecked });

async function complaints(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message).join("\n");
}

const CLIENT = "app/assignments/[id]/exam/exam-paper.tsx";

test.each([
  ["app/page.tsx", "@/lib/platform/database/client.ts", "only through a use case"],
  ["app/page.tsx", "../lib/platform/database/sql.ts", "only through a use case"],
  ["app/api/health/route.ts", "pg", "only through a use case"],
  ["app/_components/points.tsx", "@/lib/exercises/variant.ts", "as types only"],
  ["lib/coursework/attempts/submit.ts", "next/navigation", "Only app/ knows Next"],
  ["lib/access/session.ts", "next/headers", "Only app/ knows Next"],
  ["lib/people/courses/courses.ts", "react", "Only app/ knows Next"],
  ["lib/host/demo/course.ts", "@/app/_server/session.ts", "nothing from above"],
  ["lib/api/run.ts", "../platform/database/client.ts", "lib/platform is above lib/api"],
  ["lib/api/run.ts", "pg", "lib/api is pure"],
  ["lib/engine/graph.ts", "node:fs", "lib/engine is pure"],
  ["lib/formats/csv.ts", "../platform/database/client.ts", "without the database"],
  ["lib/coursework/attempts/submit.ts", "../grades/audit.ts", "grades is above attempts"],
  ["lib/utils/strings.ts", "zod", "not one of the layers"],
  ["lib/coursework/helpers/dates.ts", "zod", "its place"],
])("%s may not import %s", async (file, target, reason) => {
  expect(await complaints(file, `import "${target}";`)).toContain(reason);
});

test("each layer may import all that are below it, and none that is above", async () => {
  const layers = Object.keys(LAYERS);
  for (const [place, from] of layers.entries()) {
    const code = layers.map((to) => `import "../${to}/other.ts";`).join("\n");
    const above = layers
      .slice(0, place)
      .map((to) => `lib/${to} is above lib/${from}. See docs/architecture.md.`);
    expect(await complaints(`lib/${from}/file.ts`, code)).toBe(above.join("\n"));
  }
});

test.each([
  'export { db } from "../platform/database/client.ts";',
  'export * from "@/lib/platform/database/client.ts";',
  'export const load = () => import("../platform/database/client.ts");',
  'import { type Transaction } from "../platform/database/client.ts"; export type T = Transaction;',
])("an import counts however it is written: %s", async (code) => {
  expect(await complaints("lib/api/run.ts", code)).toContain("lib/platform is above lib/api");
});

test("a type may come from above, as it leaves no code", async () => {
  const code = 'import type { Rules } from "../engine/rules/rules.ts"; export type R = Rules;';
  expect(await complaints("lib/language/speaker.ts", code)).toBe("");
});

test.each(["Date.now()", "Math.random()", "process.env.PORT"])("a pure layer may not use %s", async (use) => {
  expect(await complaints("lib/api/run.ts", `export const value = ${use};`)).toMatch(
    /Unexpected use|restricted/,
  );
});

test.each([
  ["@/lib/exercises/variant.ts", "lib/exercises/variant.ts"],
  ["@/app/_server/intl.ts", "app/_server/intl.ts"],
  ["./page.tsx", "exam/page.tsx → "],
])("a client file may not reach the server through %s", async (target, road) => {
  const said = await complaints(CLIENT, `"use client"; import "${target}";`);
  expect(said).toContain("would send server code to a browser");
  expect(said).toContain(road);
});

test("a client file may use lib/browser and server actions", async () => {
  const code = '"use client"; import "@/lib/browser/edges.ts"; import "@/app/assignments/actions.ts";';
  expect(await complaints(CLIENT, code)).toBe("");
});

test("raw SQL goes through one module", async () => {
  const code = "export const count = (tx: never) => tx.$queryRaw`SELECT 1`;";
  expect(await complaints("lib/coursework/grades/log.ts", code)).toContain("Run raw SQL through");
});

test("a file in app/_server must say that it is for the server only", async () => {
  expect(await complaints("app/_server/new.ts", "export const a = 1;")).toContain('imports "server-only"');
});

test("the architecture page lists the folders that there are, in the order that is enforced", () => {
  const page = readFileSync(join(PROJECT_ROOT, "docs/architecture.md"), "utf8");
  const rows = [...page.matchAll(/^\| `lib\/([\w-]+)\/` +\|[^|]*\|([^|]*)\|/gm)];
  const documented = rows.map(([, layer, inside]) => [layer, inside.match(/(?<=`)[\w-]+(?=`)/g)]);
  expect(documented).toEqual(Object.entries(LAYERS));
  expect(documented.length).toBeLessThanOrEqual(12);

  const foldersIn = (path) =>
    readdirSync(join(PROJECT_ROOT, path), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? [entry.name] : [],
    );
  for (const [layer, inside] of Object.entries(LAYERS))
    if (inside) expect(foldersIn(`lib/${layer}`).sort()).toEqual(inside.toSorted());
});
