import type { Command } from "commander";
import { words } from "./program.ts";
import { withScheduleOptions, type ScheduleOptions } from "./schedule-options.ts";

export function addAnalyzeCommand(program: Command): void {
  withScheduleOptions(program.command("analyze").description(words("commandLine.analyze"))).action(
    async (typed: string[], options: ScheduleOptions) => {
      const { runScheduleCommand } = await import("./schedule-command.ts");
      const { analyze } = await import("../../api/analyze.ts");
      const { reportAnalysis } = await import("./analyze-report.ts");
      await runScheduleCommand(typed, options, { answer: analyze, report: reportAnalysis });
    },
  );
}
