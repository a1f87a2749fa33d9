import { execFileSync } from "node:child_process";
import { existsSync, lchownSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";

/** Whom PostgreSQL runs as. It refuses root, so root borrows an account; anyone else needs none. */
export type Account = { readonly uid: number; readonly gid: number } | undefined;

export function accountFor(cluster: string): Account {
  if (process.getuid?.() !== 0) return undefined;
  const owner = existsSync(cluster) ? statSync(cluster) : undefined;
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const nobody = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
  return { uid: nobody("-u"), gid: nobody("-g") };
}

/** Gives root's folder to the account. The folder itself goes last, so an interrupted run is redone. */
export function handOver(folder: string, account: Account): void {
  if (!account || statSync(folder).uid === account.uid) return;
  for (const entry of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."]) {
    lchownSync(join(folder, entry), account.uid, account.gid);
  }
}

/**
 * How a program started in `folder` should name it. The borrowed account may be barred from a parent,
 * such as root's home, but it inherits its working directory, and Linux has a path straight to that.
 */
export function pathFromInside(folder: string, account: Account): string {
  return account && process.platform === "linux" ? "/proc/self/cwd" : folder;
}
