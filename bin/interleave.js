#!/usr/bin/env node
import { register } from "tsx/esm/api";

// The command line runs from source, so it is never older than the code beside it.
register({ tsconfig: false });
await import("../lib/host/cli/main.ts");
