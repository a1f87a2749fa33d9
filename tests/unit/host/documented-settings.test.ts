import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const namesIn = (text) => [...new Set(text.match(/\bINTERLEAVE_[A-Z_]*[A-Z]\b/g))].sort();

test("the settings table names every INTERLEAVE_ variable that the code reads, and no other", () => {
  const sources = ["app", "lib"]
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${path}`))
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => readFileSync(path, "utf8"));
  const firstColumn = readFileSync("docs/deployment.md", "utf8").match(/^\| `[^|]+/gm);
  expect(namesIn(firstColumn.join())).toEqual(namesIn(sources.join()));
});
