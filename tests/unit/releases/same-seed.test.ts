import { expect, test } from "vitest";
import { isRecord } from "../../releases/departures.ts";
import { parseLines, release } from "../../releases/fixtures.ts";
import { interleave } from "../host/cli/in-process.ts";

/* No promise: it only shows that a generator changed. If that was meant, run this file with `--update`. */

const SETTINGS = ["--difficulty easy", "--difficulty medium --preset garcia-molina", "--difficulty hard"];

const sortingKeys = (_, value) =>
  isRecord(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

test("a seed gives the problems that it gave before", async () => {
  let problems = "";
  for (const { id } of release("0.1.0").json("kinds.json")) {
    for (const settings of SETTINGS) {
      const { out } = await interleave(`generate --kind ${id} ${settings} --seed 7 --count 2 --json`);
      for (const { problem } of parseLines(out))
        problems += `${id} ${settings}: ${JSON.stringify(problem, sortingKeys)}\n`;
    }
  }
  await expect(problems).toMatchFileSnapshot("same-seed.txt");
});
