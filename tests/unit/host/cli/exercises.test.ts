import { execFile } from "node:child_process";
import { expect, test } from "vitest";
import { KINDS } from "@/lib/exercises/kinds/index.ts";
import { markAnswer } from "@/lib/exercises/marking.ts";
import { readVariant } from "@/lib/exercises/variant.ts";

function interleave(line, language = "en") {
  const env = { ...process.env, INTERLEAVE_LANG: language };
  return new Promise((resolve) => {
    execFile(process.execPath, ["bin/interleave.js", ...line.split(" ")], { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

const linesOf = ({ stdout }) => stdout.trimEnd().split("\n");

test("kinds --json lists every kind", async () => {
  const kinds = JSON.parse((await interleave("kinds --json")).stdout);
  expect(kinds.map(({ id }) => id)).toEqual(KINDS.map(({ id }) => id));
  expect(kinds.find(({ id }) => id === "serializability").title).toBe("Conflict serializability");
});

test("generate --json prints a variant a line, and a greater count only adds to them", async () => {
  const command =
    "generate --kind lock-grants --seed 7 --preset elmasri --rule upgrade=back --json --answers";
  const [two, three] = (await Promise.all([2, 3].map((n) => interleave(`${command} --count ${n}`)))).map(
    linesOf,
  );
  expect(three.slice(0, 2)).toEqual(two);
  const variants = three.map((line) => JSON.parse(line));
  expect(new Set(variants.map(({ schedule }) => schedule)).size).toBe(3);
  const { seed, number, schedule, solution, ...variant } = variants[2];
  expect({ seed, number, schedule }).toEqual({ seed: "7", number: 3, schedule: variant.problem.schedule });
  expect(variant.rules).toMatchObject({ grant: "compatible", upgrade: "back" });
  expect(markAnswer(readVariant(variant), solution).score).toBe(1);
});

test("generate sets a sheet for people, with its seed and without its solution", async () => {
  const { stdout } = await interleave("generate --kind serializability", "es");
  expect(stdout).toMatch(/^Serializabilidad por conflictos: variante 1, semilla [\da-f]{16}\n/);
  expect(stdout).toContain("Solo si has respondido «No» en el apartado 2.");
  expect(stdout).not.toContain("Solución");
});

test("a refusal goes to standard error, with exit code 2", async () => {
  expect(await interleave("generate --kind lock-grant")).toEqual({
    code: 2,
    stdout: "",
    stderr: "There is no kind of exercise “lock-grant”. Did you mean “lock-grants”?\n",
  });
});
