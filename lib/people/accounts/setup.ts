import { db } from "../../platform/database/client.ts";
import { refuse } from "../../platform/refusal.ts";
import { issueLink, spendLink } from "./one-time-links.ts";
import { insertAccount, prepareAccount } from "./register.ts";

/** The path of a one-time link that creates the administrator, or null once there is one. */
export async function issueSetupPath(): Promise<string | null> {
  if ((await db().user.count({ where: { isAdministrator: true } })) > 0) return null;
  return `/setup/${await issueLink("setup")}`;
}

export async function createAdministrator(token: string, input: unknown) {
  const account = await prepareAccount(input);
  return db().$transaction(async (tx) => {
    if (!(await spendLink(tx, token, "setup"))) throw refuse("forbidden", "refusal.linkSpent");
    // Every start before this one printed a link of its own.
    await tx.oneTimeLink.deleteMany({ where: { purpose: "setup" } });
    return insertAccount(tx, { ...account, isAdministrator: true, mayCreateCourses: true });
  });
}
