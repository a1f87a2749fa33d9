#!/usr/bin/env node

// A checkout has sources to compile. An installed package has neither them nor this script.
const script = new URL("../scripts/ensure-compiled.js", import.meta.url);
if (process.getBuiltinModule("node:fs").existsSync(script)) {
  const { ensureCompiled } = await import(script);
  await ensureCompiled();
}
await import("../dist/command-line/main.js");
