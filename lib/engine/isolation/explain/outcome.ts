import { item, list, tx, txs, type Message } from "../../../language/message.ts";
import type { Anomaly } from "../../analysis/anomalies/witness.ts";
import { explainAnomaly, nameAnomaly, numberedValues } from "../../analysis/explain/anomalies.ts";
import { opAt, txAt } from "../../analysis/explain/wording.ts";
import type { Conflict } from "../../analysis/precedence.ts";
import { isWrite, transactionsOf, type Schedule } from "../../schedule/operation.ts";
import { say } from "../messages/index.ts";
import type { IsolationRun, Serializability } from "../run.ts";

function explainCycle(schedule: Schedule, cycle: readonly Conflict[]): Message[] {
  const writes = (position: number) => schedule.slice(position, position + 1).some(isWrite);
  const edges = cycle.map(({ from, to, first, second }) =>
    say("isolation.ordering", {
      kind: !writes(first) ? "misses" : writes(second) ? "overwrites" : "sees",
      from: tx(from),
      to: tx(to),
      first: opAt(schedule, first),
      second: opAt(schedule, second),
    }),
  );
  const round = cycle.map(({ from }) => from);
  return [...edges, say("isolation.cycle", { cycle: txs([...round, ...round.slice(0, 1)], "arrow") })];
}

/** With snapshots, what a read sees is not told by where it stands, so most of these need words of their own. */
export function explainOccurred(schedule: Schedule, anomaly: Anomaly): Message[] {
  const { name, cycle = [], readOnly = [] } = anomaly;
  switch (name) {
    case "lost-update":
    case "non-repeatable-read":
    case "phantom":
    case "read-skew":
    case "write-skew":
      return [say(`isolation.occurred-${name}`, numberedValues(schedule, anomaly))];
    case "read-only-anomaly":
      return [
        ...explainCycle(schedule, cycle),
        say("anomalies.read-only-anomaly-witness", { readers: txs(readOnly), count: readOnly.length }),
      ];
    default:
      return explainAnomaly(schedule, anomaly);
  }
}

function explainSerializability(schedule: Schedule, outcome: Serializability): Message[] {
  if (outcome.serializable) {
    return [
      say("isolation.serializable", { count: outcome.order.length, order: txs(outcome.order, "comma") }),
    ];
  }
  const why =
    "cycle" in outcome
      ? explainCycle(schedule, outcome.cycle)
      : [
          say("isolation.never-committed", {
            reader: txAt(schedule, outcome.read),
            writer: tx(outcome.writer),
          }),
        ];
  return [say("isolation.not-serializable"), ...why];
}

/** What there is to say of a whole run, a paragraph at a time: rows, anomalies, serializability and doubts. */
export function explainOutcome(schedule: Schedule, run: IsolationRun): Message[][] {
  const ended = new Set([...run.committed, ...run.aborted]);
  const open = transactionsOf(schedule).filter((id) => !ended.has(id));
  const gone = run.finalState.rows.flatMap(({ committed }) =>
    committed.exists ? [] : [item(committed.item)],
  );
  const anomalies = run.anomalies.map((anomaly) => [
    say("isolation.anomaly", { name: nameAnomaly(anomaly.name) }),
    ...explainOccurred(schedule, anomaly),
    ...(run.beyondTextbook.some((name) => name === anomaly.name) ? [say("isolation.beyond-textbook")] : []),
  ]);
  return [
    ...(gone.length > 0 ? [[say("isolation.not-in-table", { items: list(gone) })]] : []),
    ...(anomalies.length > 0 ? anomalies : [[say("isolation.no-anomaly")]]),
    explainSerializability(schedule, run.outcome),
    ...(open.length > 0 ? [[say("isolation.unfinished", { open: txs(open), count: open.length })]] : []),
    ...run.doubts.map((doubt) => [say("isolation.uncertain"), say(`isolation.doubt-${doubt}`)]),
  ];
}
