import { execFile } from "node:child_process";
import { join } from "node:path";

const PROGRAM = join(import.meta.dirname, "../../bin/interleave.js");

/** Runs the real command in a process of its own. */
export function runCommand(args: string[], input = ""): Promise<{ out: string; code: number }> {
  const options = { env: { ...process.env, INTERLEAVE_LANG: "en" }, maxBuffer: Infinity };
  return new Promise((resolve, reject) => {
    const child = execFile(process.execPath, [PROGRAM, ...args], options, (error, out) => {
      // Status 2 is an answer too: it refuses bad input.
      if (error && error.code !== 2) reject(error);
      else resolve({ out, code: error ? 2 : 0 });
    });
    child.stdin!.end(input);
  });
}

/** The first column of one section of a help page. */
function termsUnder(title, help) {
  const section = help.split("\n\n").find((text) => text.startsWith(title)) ?? "";
  return [...section.matchAll(/^ {2}(\S.*?)(?: {2}|$)/gm)].map(([, term]) => term);
}

/** Every command and flag that the help offers, such as `admin erase` and `run --protocol <>`. */
export async function commandsAndFlags(command: string[] = []): Promise<string[]> {
  const { out: help } = await runCommand([...command, "--help"]);
  const flags = termsUnder("Options:", help).flatMap((term) => {
    // What a flag's value is called is wording. That it takes one is not.
    const value = term.includes("<") ? " <>" : "";
    return term.match(/(?<=^| )--?[\w-]+/g).map((flag) => flag + value);
  });
  const found = flags.map((flag) => [...command, flag].join(" "));
  for (const [name] of termsUnder("Commands:", help).map((term) => term.split(" "))) {
    if (name === "help") continue;
    found.push([...command, name].join(" "), ...(await commandsAndFlags([...command, name])));
  }
  return found;
}
