import { runCommand } from "../command-line.ts";
import { parseLines } from "../fixtures.ts";
import { fieldsOf } from "../generated-fields.ts";

const SETTINGS = [
  "--difficulty easy --preset garcia-molina",
  "--difficulty medium --preset elmasri",
  "--difficulty hard",
];

/** What `generate` promises of one kind: what its flags decide, and the fields of the rest. */
export async function generatedFields(kind) {
  const commands = [];
  const variants = [];
  for (const settings of SETTINGS) {
    const line = `generate --kind ${kind} ${settings} --seed 7 --count 8 --answers --json`;
    const printed = parseLines((await runCommand(line.split(" "))).out);
    const { seed, number, difficulty, preset, rules } = printed.at(-1);
    commands.push({ line, last: { seed, number, kind, difficulty, preset, rules } });
    variants.push(...printed);
  }
  return { kind, version: variants[0].version, commands, fields: fieldsOf(variants) };
}
