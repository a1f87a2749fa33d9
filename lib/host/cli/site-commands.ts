import { Option, type Command } from "commander";
import { words } from "./program.ts";

/* The commands that open the site's database. What they do is in `site/`, which is left out of the command line's bundle. */

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description(words("serve.description"))
    .addOption(new Option("--dev").hideHelp())
    .action(async (options: { dev?: boolean }) => {
      const { serve } = await import("./site/serve.ts");
      await serve(options);
    });
}

export function addBackupCommands(program: Command): void {
  program
    .command("backup")
    .description(words("backup.description"))
    .argument("[file]", words("backup.fileArgument"))
    .action(async (place?: string) => {
      const { backUpSite } = await import("./site/backup.ts");
      await backUpSite(place);
    });
  program
    .command("restore")
    .description(words("backup.restoreDescription"))
    .argument("<file>", words("backup.restoreArgument"))
    .option("--overwrite", words("backup.overwriteOption"))
    .action(async (file: string, options: { overwrite?: boolean }) => {
      const { restoreSite } = await import("./site/backup.ts");
      await restoreSite(file, options);
    });
}

export function addAdminCommand(program: Command): void {
  const actions = () => import("./site/admin.ts");
  const admin = program.command("admin").description(words("adminCommand.description"));
  admin
    .command("list")
    .description(words("adminCommand.listDescription"))
    .action(async () => (await actions()).list());
  admin
    .command("recover <email>")
    .description(words("adminCommand.recoverDescription"))
    .action(async (email: string) => (await actions()).recover(email));
  admin
    .command("export <email>")
    .description(words("adminCommand.exportDescription"))
    .action(async (email: string) => (await actions()).exportData(email));
  admin
    .command("erase <email>")
    .description(words("adminCommand.eraseDescription"))
    .option("--yes", words("adminCommand.yesOption"))
    .action(async (email: string, options: { yes?: boolean }) => (await actions()).erase(email, options));
}
