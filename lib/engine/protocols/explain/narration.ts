import { item, list, op, tx, txs, type Message, type Wording } from "../../../language/message.ts";
import type { Edge } from "../../graph.ts";
import { transactionsOf, type TransactionId } from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { Run, Step, StepEvent, Wait } from "../trace.ts";
import { explainStep, type ReasonExplainer } from "./step.ts";

interface Cell {
  readonly text: Wording;
}

/** Tables have the shape of the exercises' blocks, so a page shows them with the same components. */
export interface StateTable {
  readonly type: "table";
  readonly label: Wording;
  readonly head: readonly Cell[];
  readonly rows: readonly { readonly cells: readonly Cell[] }[];
}

export interface StateGraph {
  readonly type: "graph";
  readonly label: Wording;
  readonly nodes: readonly TransactionId[];
  readonly edges: readonly { readonly from: TransactionId; readonly to: TransactionId }[];
}

export type StateView = StateTable | StateGraph;

/** What one protocol has to say. The rest of a run is told in the same way for all. */
export interface Narrator<Reason, State> {
  readonly explain: ReasonExplainer<Reason>;
  tables(state: State): StateTable[];
  /** The waits-for graph, where the protocol draws its own. Otherwise it is that of the driver's waits. */
  waitsFor?(state: State): readonly Edge[] | undefined;
}

export interface NarratedStep {
  readonly event: StepEvent;
  readonly tx: TransactionId;
  readonly position?: number;
  /** The operation, or the transaction where the step has none. */
  readonly subject: Wording;
  /** The event in a word or two. */
  readonly outcome: Message;
  readonly reasons: readonly Message[];
  /** After the step. A long run keeps only its final state. */
  state(): StateView[] | undefined;
}

export interface Narration {
  readonly steps: readonly NarratedStep[];
  readonly finalState: readonly StateView[];
  /** How it all ended, a paragraph at a time. */
  readonly conclusions: readonly (readonly Message[])[];
}

export const EMPTY_CELL = "–";

export const cellList = (members: readonly Wording[]): Wording =>
  members.length > 0 ? list(members, "comma") : EMPTY_CELL;

export function stateTable(
  label: Wording,
  head: readonly Wording[],
  rows: readonly (readonly Wording[])[],
): StateTable {
  const cells = (texts: readonly Wording[]) => texts.map((text) => ({ text }));
  return { type: "table", label, head: cells(head), rows: rows.map((row) => ({ cells: cells(row) })) };
}

function conclusionsOf(run: Run<unknown, unknown>): Message[][] {
  const group = (name: "committed" | "aborted" | "restarted" | "active", ids: readonly TransactionId[]) =>
    ids.length > 0 ? [say(`run.${name}`, { txs: txs(ids) })] : [];
  const ended = new Set([...run.committed, ...run.aborted]);
  const stuck = new Set(run.waiting.map((wait) => wait.tx));
  const active = [...run.timestamps.keys()].filter((id) => !ended.has(id) && !stuck.has(id));
  return [
    [
      ...group("committed", run.committed),
      ...group("aborted", run.aborted),
      ...group("restarted", run.restarted),
      ...group("active", active),
    ],
    run.waiting.map((wait) => say("run.stillWaits", { tx: tx(wait.tx), blockers: txs(wait.blockers) })),
    run.deadlocks.map((cycle) =>
      say("run.deadlock", { cycle: txs([...cycle, ...cycle.slice(0, 1)], "arrow") }),
    ),
    run.unrecoverable.map(({ reader, writer, item: name }) =>
      say("step.unrecoverable", { tx: tx(reader), writer: tx(writer), item: item(name) }),
    ),
  ];
}

/** A run in words, for a terminal or for a page that steps through it. `findings` are the protocol's own conclusions. */
export function narrate<Reason, State>(
  run: Run<Reason, State>,
  narrator: Narrator<Reason, State>,
  findings: readonly (readonly Message[])[] = [],
): Narration {
  const nodes = transactionsOf(run.operations.map((result) => result.op));
  const anyoneWaits = run.steps.some(({ event }) => event === "waits");

  function views(state: State, waiting: readonly Wait[]): StateView[] {
    const edges =
      narrator.waitsFor?.(state) ?? waiting.flatMap((wait) => wait.blockers.map((to): Edge => [wait.tx, to]));
    const graph: StateGraph = {
      type: "graph",
      label: say("run.waitsFor"),
      nodes,
      edges: edges.map(([from, to]) => ({ from, to })),
    };
    return [...narrator.tables(state), ...(anyoneWaits ? [graph] : [])];
  }

  const tell = (step: Step<Reason, State>): NarratedStep => ({
    event: step.event,
    tx: step.tx,
    ...(step.position !== undefined && { position: step.position }),
    subject: step.op && step.event !== "aborted" ? op(step.op) : tx(step.tx),
    outcome: say(`run.event-${step.event}`),
    reasons: explainStep(step, narrator.explain),
    state: () => (step.state === undefined ? undefined : views(step.state, step.waiting ?? [])),
  });

  return {
    steps: run.steps.map(tell),
    finalState: views(run.finalState, run.waiting),
    conclusions: [...conclusionsOf(run), ...findings].filter((paragraph) => paragraph.length > 0),
  };
}

/** For a table with a row for each step. */
export const STEP_HEADINGS = [say("run.step"), say("run.outcome"), say("run.reason")];
