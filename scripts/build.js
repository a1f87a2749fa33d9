import { ensureBuild } from "../dist/host/build/build.js";

await ensureBuild(() => console.log("Building Interleave."));
