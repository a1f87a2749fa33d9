import { ensureCompiled } from "./ensure-compiled.js";
import { generateClient } from "./prisma-client.js";

await generateClient();
await ensureCompiled();
