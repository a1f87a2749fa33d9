import { ensureBuild } from "../lib/host/build/build.ts";

await ensureBuild(() => console.log("Building Interleave."));
