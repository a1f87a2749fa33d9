import type { Command } from "commander";
import { StartupError } from "../../platform/startup-error.ts";
import type { Configuration } from "../site/configuration.ts";
import { terminalLocale } from "./language.ts";
import { operate } from "./operate.ts";
import { words } from "./program.ts";

type Recovery = typeof import("../../people/accounts/administrator-recovery.ts");

const onAccounts = (work: (recovery: Recovery, configuration: Configuration) => Promise<void>) =>
  operate(async (configuration) => {
    const { withDatabase } = await import("../site/open-database.ts");
    const { withConnection } = await import("../../platform/database/connect.ts");
    const { appliedMigrations } = await import("../../platform/database/migrate.ts");
    const { closeDatabase } = await import("../../platform/database/client.ts");
    const recovery = await import("../../people/accounts/administrator-recovery.ts");
    await withDatabase(configuration, async (url) => {
      if ((await withConnection(url, appliedMigrations)).length === 0)
        throw new StartupError("backup.nothingThere");
      process.env.DATABASE_URL = url;
      await work(recovery, configuration).finally(closeDatabase);
    });
  });

const list = () =>
  onAccounts(async ({ listAdministrators }) => {
    const administrators = await listAdministrators();
    for (const { email } of administrators) console.log(email);
    if (administrators.length === 0) console.error(words("adminCommand.none"));
  });

const recover = (email: string) =>
  onAccounts(async ({ recoverAdministrator }, { publicUrl, port }) => {
    const path = await recoverAdministrator(email);
    if (!path) throw new StartupError("adminCommand.noAccount", { email });
    console.log(
      words("adminCommand.recovered", { email, url: (publicUrl ?? `http://localhost:${port}`) + path }),
    );
  });

async function requirePerson(email: string) {
  const { findPerson } = await import("../../people/personal-data/person.ts");
  const person = await findPerson({ email: email.trim().toLowerCase() });
  if (!person) throw new StartupError("adminCommand.noPerson", { email });
  return person;
}

const exportData = (email: string) =>
  onAccounts(async () => {
    const { gatherData } = await import("../../people/personal-data/export.ts");
    const data = await gatherData(await requirePerson(email), {
      locale: terminalLocale(),
      own: false,
      held: [],
    });
    console.log(JSON.stringify(data, null, 2));
  });

const erase = (email: string, { yes }: { yes?: boolean }) =>
  onAccounts(async () => {
    const { eraseData } = await import("../../people/personal-data/erase.ts");
    const { id, name } = await requirePerson(email);
    if (!yes) throw new StartupError("adminCommand.needsYes", { name, email });
    await eraseData(id, terminalLocale());
    console.log(words("personalData.erased"));
  });

export function addAdminCommand(program: Command): void {
  const admin = program.command("admin").description(words("adminCommand.description"));
  admin.command("list").description(words("adminCommand.listDescription")).action(list);
  admin.command("recover <email>").description(words("adminCommand.recoverDescription")).action(recover);
  admin.command("export <email>").description(words("adminCommand.exportDescription")).action(exportData);
  admin
    .command("erase <email>")
    .description(words("adminCommand.eraseDescription"))
    .option("--yes", words("adminCommand.yesOption"))
    .action(erase);
}
