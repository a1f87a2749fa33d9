import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { fingerprintSources } from "@/lib/host/build/fingerprint.ts";
import { temporaryFolder } from "../../integration/support/folders.ts";

test("follows the names and contents of sources, and nothing else", () => {
  const root = temporaryFolder();
  const after = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
    return fingerprintSources(root);
  };
  const first = after("app/a/page.tsx", "one");
  expect(after("app/a/page.tsx", "one")).toBe(first);
  expect(after("docs/notes.md", "x")).toBe(first);
  expect(after("lib/platform/database/generated/client.ts", "x")).toBe(first);

  const changed = [after("app/a/page.tsx", "two"), after("package-lock.json", "{}")];
  renameSync(join(root, "app/a"), join(root, "app/b"));
  expect(new Set([first, ...changed, fingerprintSources(root)]).size).toBe(4);
});
