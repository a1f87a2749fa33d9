import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { MessageKey } from "../../language/catalogue.ts";
import { isPackage, PROJECT_ROOT } from "../../platform/project-root.ts";
import { codeOf, reasonOf, StartupError } from "../../platform/startup-error.ts";
import { tryLock } from "../system/folder-lock.ts";

/** Creates the data folder if need be, and reserves it for this process. Returns the way to give it up. */
export async function claimDataFolder(
  folder: string,
  ifInUse: MessageKey = "serve.folderInUse",
): Promise<() => void> {
  // npm replaces the package's folder at every upgrade.
  if (isPackage() && join(folder, "/").startsWith(PROJECT_ROOT)) {
    throw new StartupError("serve.folderInPackage", { folder });
  }
  let lock;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    lock = await tryLock(join(folder, "lock"));
  } catch (error) {
    throw new StartupError("serve.folderUnusable", { folder, reason: codeOf(error) ?? reasonOf(error) });
  }
  if ("heldBy" in lock) throw new StartupError(ifInUse, { folder, pid: lock.heldBy });
  return lock.release;
}
