import { existsSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";

function linksIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? linksIn(join(folder, entry.name)) : [join(folder, entry.name)],
  );
}

/**
 * Turbopack loads each package that it does not bundle under an alias, a symbolic link such as
 * .next/node_modules/pg-5877…, and `npm pack` drops links. This puts the real names back into the build.
 */
export function unaliasExternals(root: string): void {
  const folder = join(root, ".next", "node_modules");
  if (!existsSync(folder)) return;
  const aliases = linksIn(folder).map((link) => {
    const alias = relative(folder, link);
    const name = alias.replace(/-[0-9a-f]{16}$/, "");
    if (realpathSync(link) !== realpathSync(join(root, "node_modules", name))) {
      throw new Error(
        `The build uses a second copy of ${name}, which an installed Interleave could not find.`,
      );
    }
    return { alias, name };
  });

  const server = join(root, ".next", "server");
  for (const path of readdirSync(server, { recursive: true, encoding: "utf8" })) {
    if (!path.endsWith(".js")) continue;
    const before = readFileSync(join(server, path), "utf8");
    const after = aliases.reduce((code, { alias, name }) => code.replaceAll(alias, name), before);
    if (after !== before) writeFileSync(join(server, path), after);
  }
  rmSync(folder, { recursive: true });
}
