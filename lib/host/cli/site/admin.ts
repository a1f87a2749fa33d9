import { listAdministrators, recoverAdministrator } from "../../../people/accounts/administrator-recovery.ts";
import { eraseData } from "../../../people/personal-data/erase.ts";
import { gatherData } from "../../../people/personal-data/export.ts";
import { findPerson } from "../../../people/personal-data/person.ts";
import { closeDatabase } from "../../../platform/database/client.ts";
import { withConnection } from "../../../platform/database/connect.ts";
import { appliedMigrations } from "../../../platform/database/migrate.ts";
import { StartupError } from "../../../platform/startup-error.ts";
import type { Configuration } from "../../site/configuration.ts";
import { withDatabase } from "../../site/open-database.ts";
import { terminalLocale } from "../language.ts";
import { words } from "../program.ts";
import { operate } from "./operate.ts";

const onAccounts = (work: (configuration: Configuration) => Promise<void>) =>
  operate(async (configuration) => {
    await withDatabase(configuration, async (url) => {
      if ((await withConnection(url, appliedMigrations)).length === 0)
        throw new StartupError("backup.nothingThere");
      process.env.DATABASE_URL = url;
      await work(configuration).finally(closeDatabase);
    });
  });

export const list = () =>
  onAccounts(async () => {
    const administrators = await listAdministrators();
    for (const { email } of administrators) console.log(email);
    if (administrators.length === 0) console.error(words("adminCommand.none"));
  });

export const recover = (email: string) =>
  onAccounts(async ({ publicUrl, port }) => {
    const path = await recoverAdministrator(email);
    if (!path) throw new StartupError("adminCommand.noAccount", { email });
    console.log(
      words("adminCommand.recovered", { email, url: (publicUrl ?? `http://localhost:${port}`) + path }),
    );
  });

async function requirePerson(email: string) {
  const person = await findPerson({ email: email.trim().toLowerCase() });
  if (!person) throw new StartupError("adminCommand.noPerson", { email });
  return person;
}

export const exportData = (email: string) =>
  onAccounts(async () => {
    const data = await gatherData(await requirePerson(email), {
      locale: terminalLocale(),
      own: false,
      held: [],
    });
    console.log(JSON.stringify(data, null, 2));
  });

export const erase = (email: string, { yes }: { yes?: boolean }) =>
  onAccounts(async () => {
    const { id, name } = await requirePerson(email);
    if (!yes) throw new StartupError("adminCommand.needsYes", { name, email });
    await eraseData(id, terminalLocale());
    console.log(words("personalData.erased"));
  });
