import { performSql } from "../../api/sql.ts";
import { explainInputError, explainWarning, InputError } from "../../engine/errors.ts";
import { narrateSql } from "../../engine/sql/explain/narration.ts";
import { isData } from "../../engine/sql/script.ts";
import { sessionsBlock } from "../../exercises/kinds/isolation/shared/scripts/showing.ts";
import { settingName } from "../../exercises/kinds/isolation/shared/setting.ts";
import { say } from "../../language/catalogue.ts";
import type { Locale } from "../../language/locales.ts";
import { list } from "../../language/message.ts";
import { createSpeaker, type Speaker } from "../../language/speaker.ts";
import { speak } from "../../language/spoken.ts";
import { refuse } from "../../platform/refusal.ts";
import { offThread } from "../../platform/workers/off-thread.ts";
import type { Setup } from "./experiment.ts";
import { replayOfNarration } from "./report.ts";

/** Every step shows every row. The command line takes far more. */
const MOST = { statements: 60, rows: 40 };

/** The choice of InnoDB with `innodb_snapshot_isolation` on. */
export const CHECKING_INNODB = "innodb-checking";

/** The databases that an address asks for: one, or two side by side. */
export const sidesIn = (query: Setup) => [
  { database: query.model || "postgresql", level: query.level },
  ...(query.otherModel ? [{ database: query.otherModel, level: query.otherLevel }] : []),
];

export function runScript(script: string, database: string, level: string | undefined) {
  const checks = database === CHECKING_INNODB;
  const request = {
    script,
    model: checks ? "innodb" : database,
    level: database === "snapshot" ? undefined : level || undefined,
    rules: { innodbSnapshotIsolation: checks },
  };
  const run = performSql(request, { limits: "http" }, true);
  const { model, lines, warnings } = run.script;
  if (lines.length > MOST.statements || run.versions.names.length > MOST.rows) {
    throw refuse("invalid", "sqlPlayground.tooLarge", MOST);
  }
  const [common, other] = new Set(
    lines.flatMap(({ statement, transaction }) => (isData(statement) && transaction.level) || []),
  );
  const name = settingName({ model, level: other ? undefined : common });
  return {
    title: list([name, ...(checks ? [say("sqlPlayground.checking")] : [])], "comma"),
    warnings,
    sessions: sessionsBlock(lines),
    narration: narrateSql(run),
  };
}

function showRun(script: string, database: string, level: string | undefined, speaker: Speaker) {
  const { title, warnings, sessions, narration } = runScript(script, database, level);
  return {
    title: speaker.text(title),
    warnings: warnings.map(explainWarning).map(speaker.text),
    replay: speak(speaker, replayOfNarration(sessions, narration)),
  };
}

/** All that the page shows of an address, already in words: the script under one database, or under two. */
export function viewSql(query: Setup, locale: Locale) {
  const speaker = createSpeaker(locale);
  const runs = sidesIn(query).map(({ database, level }) => {
    try {
      return showRun(query.script ?? "", database, level, speaker);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { problem: speaker.text(explainInputError(error)) };
    }
  });
  const problems = runs.map((run) => ("problem" in run ? run.problem : undefined));
  return { runs: runs.filter((_, side) => side === 0 || !problems[side] || problems[side] !== problems[0]) };
}

export const viewSqlOffThread = offThread(import.meta.url, viewSql);
