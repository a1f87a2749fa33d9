import { createLRU } from "lru.min";
import { entryOf } from "../../../../../engine/protocols/maps.ts";
import type { Rules } from "../../../../../engine/rules/rules.ts";
import { permutations } from "../../../../../engine/sql/outcome.ts";
import { runSql, type SqlRun } from "../../../../../engine/sql/run.ts";
import { isData, type Line, type Script, type SqlTransaction } from "../../../../../engine/sql/script.ts";
import { levelName } from "../../shared/setting.ts";
import type { RaceSpec } from "../problem.ts";
import { readRace, type RaceText } from "./reading.ts";
import { waysOf, waysToBegin, type Way } from "./ways.ts";

/** One line of a program as the sheet numbers them. The first of each program is its BEGIN. */
export interface Step {
  readonly id: string;
  readonly position: number;
  readonly session: number;
  /** The first is the step as it is. */
  readonly ways: readonly [Way, ...Way[]];
}

/** By step, the way that it takes. One that has no entry stays as it is. */
export type Mend = Readonly<Record<string, string>>;

/** Whose turn it is, statement by statement. */
export type Turns = readonly number[];

export type Verdict =
  | { readonly kind: "holds" }
  | { readonly kind: "breaks"; readonly turns: Turns }
  /** Even one at a time, the programs no longer leave what they did. */
  | { readonly kind: "idle"; readonly turns: Turns };

const factorial = (count: number): number => (count < 2 ? 1 : count * factorial(count - 1));

/** The next order in lexical order that differs from this one in its first `length` turns. */
function nextAfter(turns: Turns, length: number): Turns | undefined {
  for (let at = Math.min(length, turns.length) - 1; at >= 0; at--) {
    const rest = turns.slice(at).sort((a, b) => a - b);
    const larger = rest.findIndex((session) => session > (turns[at] ?? Infinity));
    if (larger >= 0) return [...turns.slice(0, at), ...rest.splice(larger, 1), ...rest];
  }
  return undefined;
}

/** Programs, the changes that may be made to them, and the invariant that they must keep. */
export class Race {
  readonly script: Script;
  readonly invariant: string;
  readonly steps: readonly Step[];
  /** The steps that are put in order: all but the BEGINs. */
  readonly statements: readonly Step[];
  readonly sessions: readonly number[];
  private readonly check: RaceText["check"];
  private readonly truths = new Map<string, boolean>();
  private readonly verdicts = new Map<string, Verdict>();
  /** The orders that have broken some mend, which are the likeliest to break the next. */
  private readonly suspects: Turns[] = [];

  constructor(
    { text, model, level }: RaceSpec,
    private readonly rules: Rules,
  ) {
    ({ script: this.script, invariant: this.invariant, check: this.check } = readRace(text, model));
    this.sessions = [...this.script.sessions.keys()];
    const steps = this.sessions.flatMap((session) => {
      const own = this.script.lines.filter(({ transaction }) => transaction.session === session);
      const body = own.filter(({ statement, guards }) => isData(statement) || guards.length > 0);
      const commit = own
        .slice(0, 1)
        .map((line): Line => ({ ...line, statement: { kind: "commit" }, text: "COMMIT", guards: [] }));
      const lines = [...body, ...commit].map((line, index) =>
        waysOf(line, body.slice(0, index), this.script),
      );
      return [waysToBegin(level), ...lines].flatMap(([first, ...others]) =>
        first ? [{ session, ways: [first, ...others] as const }] : [],
      );
    });
    this.steps = steps.map((step, position) => ({ id: String(position), position, ...step }));
    this.statements = this.steps.filter(({ ways }) => ways[0].line);
  }

  get orders(): number {
    const lengths = this.sessions.map(
      (session) => this.statements.filter((step) => step.session === session).length,
    );
    return Math.round(
      lengths.reduce((count, length) => count / factorial(length), factorial(this.statements.length)),
    );
  }

  get serialOrders(): Turns[] {
    const turns = this.statements.map(({ session }) => session);
    return permutations(this.sessions).map((order) =>
      order.flatMap((session) => turns.filter((each) => each === session)),
    );
  }

  wayAt({ id, ways }: Step, mend: Mend): Way {
    return ways.find((way) => way.id === mend[id]) ?? ways[0];
  }

  costOf(mend: Mend): number {
    return this.steps.reduce((sum, step) => sum + this.wayAt(step, mend).cost, 0);
  }

  /** The programs one after another, each with its BEGIN. */
  linesUnder(mend: Mend): Line[] {
    let transaction: SqlTransaction | undefined;
    return this.steps.map((step): Line => {
      const { level, line } = this.wayAt(step, mend);
      if (line && transaction) return { ...line, transaction };
      transaction = { id: step.session, session: step.session, level };
      const text = `BEGIN ISOLATION LEVEL ${levelName(level ?? "serializable")}`;
      return {
        transaction,
        statement: { kind: "begin", takesSnapshot: false },
        text,
        at: { line: 1, column: 1 },
        guards: [],
      };
    });
  }

  stepsIn(turns: Turns): Step[] {
    const left = [...this.statements];
    return turns.flatMap((session) =>
      left.splice(
        left.findIndex((step) => step.session === session),
        1,
      ),
    );
  }

  run(mend: Mend, turns: Turns, snapshots = false): SqlRun {
    const programs = this.linesUnder(mend);
    const lines = this.stepsIn(turns).flatMap(({ position }) => programs[position] ?? []);
    return runSql({ ...this.script, lines }, { rules: this.rules, snapshots });
  }

  /** Whether the invariant is true of these tables. */
  holdsOn(contents: SqlRun["tables"]): boolean {
    return entryOf(this.truths, JSON.stringify([...contents]), () => {
      const tables = this.script.tables.map((table) => ({
        ...table,
        rows: contents.get(table.definition.name) ?? [],
      }));
      const { reply } = runSql({ ...this.script, tables, lines: this.check }).statements.at(-1) ?? {};
      return Boolean(reply && "rows" in reply && reply.rows[0]?.[0]);
    });
  }

  /** Whether the programs, as they are, break the invariant in this order. */
  failsIn(turns: Turns): boolean {
    return !this.holdsOn(this.run({}, turns).tables);
  }

  /** Only a run that a real server would surely repeat counts against a mend. */
  breaks(run: SqlRun): boolean {
    return run.certain && !this.holdsOn(run.tables);
  }

  judge(mend: Mend): Verdict {
    const key = this.steps.map((step) => this.wayAt(step, mend).id).join();
    return entryOf(this.verdicts, key, (): Verdict => {
      const broken = this.firstBreaking(mend);
      if (broken) return { kind: "breaks", turns: broken };
      const leaves = (changes: Mend, turns: Turns) => JSON.stringify([...this.run(changes, turns).tables]);
      const turns = this.serialOrders.find((order) => leaves(mend, order) !== leaves({}, order));
      return turns ? { kind: "idle", turns } : { kind: "holds" };
    });
  }

  /** The same answer, sooner where many mends are tried. */
  isMendedBy(mend: Mend): boolean {
    if (this.suspects.some((turns) => this.breaks(this.run(mend, turns)))) return false;
    const verdict = this.judge(mend);
    if (verdict.kind === "breaks") this.suspects.unshift(verdict.turns);
    return verdict.kind === "holds";
  }

  /**
   * Tries every order. Sending a statement to a session that waits is the same as sending it when the wait ends,
   * so the orders that begin by doing that are left out.
   */
  private firstBreaking(mend: Mend): Turns | undefined {
    for (let turns: Turns | undefined = this.statements.map(({ session }) => session); turns;) {
      const run = this.run(mend, turns);
      const queued = run.trace.steps.find(({ event }) => event === "queued")?.position;
      if (queued === undefined && this.breaks(run)) return turns;
      turns = nextAfter(turns, queued === undefined ? turns.length : queued + 1);
    }
    return undefined;
  }
}

/** Marking, diagnosis and the review each ask about the same mend. */
const races = createLRU<string, Race>({ max: 200 });

export function raceOf({ text, model, level }: RaceSpec, rules: Rules): Race {
  const key = JSON.stringify([text, model, level, rules.innodbSnapshotIsolation]);
  const race = races.get(key) ?? new Race({ text, model, level }, rules);
  races.set(key, race);
  return race;
}
