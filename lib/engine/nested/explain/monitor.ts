import { item, op, tx, txs, type Message } from "../../../language/message.ts";
import { cellList, stateTable, type Narrator } from "../../protocols/explain/narration.ts";
import type { ReasonExplainer } from "../../protocols/explain/step.ts";
import type { Contest } from "../contest.ts";
import { say } from "../messages/index.ts";
import type { MonitorState } from "../monitor.ts";
import type { MonitorReason } from "../reasons.ts";
import { explainBalance, explainNested, nestTables, writerCell } from "./nested.ts";

/** Why one of the two is the weaker. */
export function explainContest({ reader, writer, ground, loser }: Contest): Message {
  const [weak, strong] = loser === "reader" ? [reader, writer] : [writer, reader];
  return say(`monitor.by-${ground}`, {
    weak: tx(weak.tx),
    strong: tx(strong.tx),
    weakWrites: weak.writes,
    strongWrites: strong.writes,
  });
}

function explainClash(contests: readonly Contest[]): Message[] {
  const [first] = contests;
  if (!first) return [];
  const readers = contests.map(({ reader }) => reader.tx);
  const values = {
    tx: tx(first.writer.tx),
    item: item(first.item),
    readers: txs(readers),
    count: readers.length,
  };
  return [say("monitor.clash", values), ...contests.map(explainContest)];
}

export const explainMonitor: ReasonExplainer<MonitorReason> = (reason, step) => {
  const who = { tx: tx(step.tx) };
  switch (reason.kind) {
    case "read":
      return [
        say(reason.again ? "monitor.readAgain" : "monitor.read"),
        ...explainBalance(reason.balance, step),
      ];
    case "write":
      return [
        ...(reason.again ? [say("monitor.writeAgain")] : []),
        ...explainNested(reason.granted, step),
        ...explainClash(reason.contests),
      ];
    case "gives-way":
      return [...explainClash(reason.contests), say("monitor.writerGivesWay", who)];
    case "setback": {
      const { cause, write, savepoint, committed } = reason;
      const values = { ...who, write: op(write), read: step.op ? op(step.op) : "", savepoint };
      return [
        say(`monitor.${cause}`, values),
        say(committed ? "monitor.compensates" : "monitor.rollsBack", values),
      ];
    }
    case "out-of-redos":
      return [say("monitor.outOfRedos", { ...who, limit: reason.limit })];
    default:
      return explainNested(reason, step);
  }
};

export const monitorNarrator: Narrator<MonitorReason, MonitorState> = {
  explain: explainMonitor,
  tables: (state) => [
    stateTable(
      say("monitor.contestants"),
      [
        say("run.transaction"),
        say("monitor.priority"),
        say("monitor.writes"),
        say("monitor.redos"),
        say("monitor.reads"),
      ],
      state.contestants.map(({ tx: id, priority, finished, writes, redos }) => [
        tx(id),
        say("monitor.level", { priority, finished: String(finished) }),
        writes,
        redos,
        cellList(
          state.reads
            .filter((read) => read.tx === id)
            .map((read) => say("monitor.version", { item: item(read.item), from: writerCell(read.from) })),
        ),
      ]),
    ),
    ...nestTables(state),
  ],
};
