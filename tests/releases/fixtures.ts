import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** What one release left behind, in the folder named by its version. */
export function release(version) {
  const path = (name) => join(import.meta.dirname, version, name);
  const text = (name) => readFileSync(path(name), "utf8");
  return {
    version,
    path,
    text,
    json: (name) => JSON.parse(text(name)),
    jsonLines: (name) => parseLines(text(name)),
  };
}

export const parseLines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

export const formatLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");

export const FIRST_RELEASE = "0.1.0";

export const RELEASES = readdirSync(import.meta.dirname)
  .filter((name) => /^\d+\.\d+\.\d+/.test(name))
  .map(release);
