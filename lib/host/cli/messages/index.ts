import { run } from "../../../engine/protocols/messages/run.ts";
import { timestamp } from "../../../engine/protocols/messages/timestamp.ts";
import { sayFrom } from "../../../language/message.ts";
import { adminCommand } from "../../../language/messages/host/admin-command.ts";
import { backup } from "../../../language/messages/host/backup.ts";
import { serve } from "../../../language/messages/host/serve.ts";
import { personalData } from "../../../language/messages/people/personal-data.ts";
import { rosterFile } from "../../../language/messages/people/roster-file.ts";
import { rosterForm } from "../../../language/messages/people/roster.ts";
import { lab, labMeasure, labSetting } from "../../../language/messages/study/lab.ts";
import { analyzeCommand } from "./analyze-command.ts";
import { commandLine } from "./command-line.ts";
import { exerciseCommands } from "./exercise-commands.ts";
import { input } from "./input.ts";
import { labCommand } from "./lab-command.ts";
import { recoverCommand } from "./recover-command.ts";
import { runCommand } from "./run-command.ts";
import { sqlCommand } from "./sql-command.ts";

// Only the site's namespaces that a command uses, since every command loads these.
export const say = sayFrom({
  adminCommand,
  backup,
  lab,
  labMeasure,
  labSetting,
  personalData,
  rosterFile,
  rosterForm,
  serve,
  analyzeCommand,
  commandLine,
  exerciseCommands,
  input,
  labCommand,
  recoverCommand,
  run,
  runCommand,
  sqlCommand,
  timestamp,
});
export type MessageKey = Parameters<typeof say>[0];
