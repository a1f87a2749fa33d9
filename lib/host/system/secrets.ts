import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { StartupError } from "../../platform/startup-error.ts";

export function readSecret(file: string): string {
  const secret = existsSync(file) ? readFileSync(file, "utf8").trim() : "";
  if (!secret) throw new StartupError("serve.secretMissing", { file });
  return secret;
}

/** The secret in `file`, made on first use. The caller holds the data folder's lock. */
export function keepSecret(file: string): string {
  if (!existsSync(file)) {
    writeFileSync(`${file}.new`, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
  }
  return readSecret(file);
}
