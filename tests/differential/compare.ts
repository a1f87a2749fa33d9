import { isDeepStrictEqual } from "node:util";
import type { Level } from "@/lib/engine/isolation/levels.ts";
import { runIsolation, type IsolationRun } from "@/lib/engine/isolation/run.ts";
import type { Version } from "@/lib/engine/isolation/table.ts";
import { createRandom } from "@/lib/engine/random.ts";
import { resolveRules } from "@/lib/engine/rules/rules.ts";
import { formatOperation } from "@/lib/engine/schedule/format.ts";
import { replay, type Observation, type Recording, type Server, type Trial } from "./replay.ts";
import { randomTrial } from "./schedules.ts";

export interface Setting {
  readonly model: "postgresql" | "innodb";
  readonly level: Level;
  readonly snapshotIsolation?: boolean;
}

const printRows = (versions: readonly Version[]) =>
  versions.filter(({ exists }) => exists).map(({ item, position = -1 }) => `${item}=${position + 1}`);

/** The recording that the server should give, if the model is right. */
function predict(run: IsolationRun): Recording {
  const operations = run.operations.map(({ outcome, waited }) => ({ outcome, waited }) as Observation);
  let arrival = 0;
  for (const { position, event, reason, cause } of run.steps) {
    if (position === undefined) continue;
    arrival = Math.max(arrival, position);
    if (event !== "done" && event !== "rejected" && event !== "aborted") continue;
    const seen = operations[position]!;
    seen.endedAt = arrival;
    if (reason?.kind === "read") seen.rows = printRows(reason.seen);
    if (reason?.kind === "write" || reason?.kind === "no-row") seen.changed = reason.kind === "write";
    if (reason?.kind === "fail") seen.error = reason.failure.cause;
    if (cause?.kind === "victim") seen.error = "deadlock";
  }
  return { operations, finalRows: printRows(run.finalState.rows.map(({ committed }) => committed)) };
}

function describe({ schedule }: Trial, { operations, finalRows }: Recording): string {
  const steps = operations.map(({ outcome, waited, rows, changed, error, endedAt }, position) =>
    [
      formatOperation(schedule[position]!),
      waited && `:waits@${endedAt}`,
      outcome !== "done" && `:${error ?? outcome}`,
      changed === false && ":no-row",
      rows && `[${rows}]`,
    ]
      .filter(Boolean)
      .join(""),
  );
  return `${steps.join(" ")} => ${finalRows}`;
}

export async function compare(server: Server, trial: Trial, setting: Setting) {
  const { model, level, snapshotIsolation = false } = setting;
  const rules = resolveRules("standard", { innodbSnapshotIsolation: snapshotIsolation });
  const run = runIsolation(trial.schedule, { ...trial, model, level, rules, snapshots: false });
  const [predicted, recorded] = [predict(run), await replay(server, trial, level)];
  const difference = isDeepStrictEqual(predicted, recorded)
    ? undefined
    : [
        `rows ${trial.items}; read only: ${trial.readOnly.join() || "none"}`,
        `  model:  ${describe(trial, predicted)}`,
        `  server: ${describe(trial, recorded)}`,
      ].join("\n");
  return { run, recorded, difference };
}

/** Replays seeded random schedules. Only a run marked certain can count as a disagreement. */
export async function compareMany(server: Server, setting: Setting, count: number, seed: string) {
  const random = createRandom(`${seed} ${setting.level}`);
  const tally = { certain: 0, uncertain: 0, disagreements: [] as string[] };
  /** How many certain runs showed a wait, and each kind of error. */
  const seen: Record<string, number> = {};
  for (let done = 0; done < count; done++) {
    const { run, recorded, difference } = await compare(server, randomTrial(random), setting);
    tally[run.certain ? "certain" : "uncertain"]++;
    if (!run.certain) continue;
    const events = recorded.operations.flatMap(({ waited, error }) => [
      ...(waited ? ["wait"] : []),
      ...(error ? [error] : []),
    ]);
    for (const event of new Set(events)) seen[event] = (seen[event] ?? 0) + 1;
    if (difference) tally.disagreements.push(difference);
  }
  return { ...tally, seen };
}
