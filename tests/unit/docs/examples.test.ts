import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LIMITS } from "@/lib/api/limits.ts";
import { PRESET_NAMES, SCHEDULE_SWITCHES, SWITCHES } from "@/lib/engine/rules/rules.ts";
import { formatSchedule } from "@/lib/engine/schedule/format.ts";
import { parseSchedule } from "@/lib/engine/schedule/parse.ts";
import { interleave } from "../host/cli/in-process.ts";

const DOCS = new URL("../../../docs/", import.meta.url);
const page = (name) => readFileSync(new URL(name, DOCS), "utf8");

/** The rows of every table whose first heading is `heading`, without their backticks. */
function rowsUnder(name, heading) {
  const cellsOf = (line) =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("`", ""));
  const tables = page(name)
    .match(/(?:^\|.*\n)+/gm)
    .map((table) => table.trimEnd().split("\n").map(cellsOf));
  const rows = tables
    .filter(([head]) => heading.every((title, at) => head[at] === title))
    .flatMap((table) => table.slice(2));
  expect(rows.length).toBeGreaterThan(0);
  return rows;
}

describe("rules.md", () => {
  const examples = rowsUnder("rules.md", ["Switch"]);

  test("has an example for every value of every switch", () => {
    const changes = Object.entries(SWITCHES).flatMap(([name, [, ...values]]) =>
      values.map((value) => `${name}=${value}`),
    );
    expect(examples.map(([change]) => change).sort()).toEqual(changes.sort());
  });

  test.each(examples)("%s changes the answer of %s", async (change, command, field, standard, switched) => {
    const fieldOf = async (line) =>
      JSON.stringify(
        field.match(/\w+/g).reduce((value, key) => value[key], JSON.parse((await interleave(line)).out)),
      );
    expect(await fieldOf(`${command} --json`)).toBe(standard);
    expect(await fieldOf(`${command} --json --rule ${change}`)).toBe(switched);
    expect(switched).not.toBe(standard);
  });

  test("gives each preset's switches", () => {
    const written = (changes) =>
      Object.entries(changes)
        .map((change) => change.join("="))
        .join(", ");
    expect(rowsUnder("rules.md", ["Preset"]).map((row) => row.slice(0, 2))).toEqual(
      PRESET_NAMES.map((name) => [name, written(SCHEDULE_SWITCHES.choicesOf(name))]),
    );
  });
});

test.each(rowsUnder("notation.md", ["Written"]))("notation.md: %s", (written, canonical) => {
  expect(formatSchedule(parseSchedule(written))).toBe(canonical);
});

test("command-line.md states the limits", () => {
  const stated = rowsUnder("command-line.md", ["At most"]).map((row) => row.slice(1));
  const names = ["characters", "operations", "transactions", "edges", "rangeItems"];
  expect(stated).toEqual(
    names.map((name) => Object.values(LIMITS).map((limits) => limits[name].toLocaleString("en"))),
  );
});

const sessions = readdirSync(DOCS)
  .filter((name) => name.endsWith(".md"))
  .flatMap((name) =>
    [...page(name).matchAll(/^```console\n(.*?)^```/gms)]
      .flatMap(([, block]) => block.split(/^\$ /m))
      .map((session) => /^(?:npx )?interleave ((?:analyze|run|kinds|generate|lab) .*)\n([^]*)/.exec(session))
      .filter(Boolean)
      .map(([, command, output]) => [name, command, output.trimEnd()]),
  );

// In a console block, a line "…" stands for any lines.
test.each(sessions)("%s: interleave %s", async (_name, command, output) => {
  const { out, err } = await interleave(command);
  const pattern = output
    .split("\n")
    .map((line) => (line === "…" ? "(?:.*\n)*" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")}\n`));
  expect(out + err).toMatch(new RegExp(`^${pattern.join("")}$`));
});
