import {
  itemsOf,
  transactionsOf,
  type Schedule,
  type TransactionId,
} from "../../../../engine/schedule/operation.ts";
import { item, list, tx } from "../../../../language/message.ts";
import { tableBlock, type Block } from "../../../blocks.ts";
import type { TableAnswer, TablePart } from "../../../parts/part.ts";
import { requestsIn, type Played } from "../shared/play.ts";
import { say } from "./messages.ts";

/* Each transaction once the last operation has arrived: as a part, as its answer, and as an explanation shows it. */

const STATES = ["running", "waiting", "aborted", "committed"] as const;

function stateOf(id: TransactionId, { run, table }: Played): (typeof STATES)[number] {
  if (run.aborted.includes(id)) return "aborted";
  if (run.committed.includes(id)) return "committed";
  return table.locks.some(({ queue }) => queue.some((claim) => claim.tx === id)) ? "waiting" : "running";
}

function standingsIn(played: Played) {
  return transactionsOf(played.requests.map(({ op }) => op)).map((id) => ({
    id,
    state: stateOf(id, played),
    holds: played.table.locks
      .filter(({ holders }) => holders.some((claim) => claim.tx === id))
      .map(({ resource }) => resource),
  }));
}

export const standingsAnswer = (played: Played): TableAnswer =>
  Object.fromEntries(standingsIn(played).map(({ id, ...cells }) => [id, cells]));

const [WHO, STATE, HOLDS] = [
  say("deadlockPrevention.transaction"),
  say("deadlockPrevention.state"),
  say("deadlockPrevention.holds"),
];

export function standingsPart(schedule: Schedule): TablePart {
  const states = STATES.map((id) => ({ id, label: say(`deadlockPrevention.${id}`) }));
  const items = itemsOf(schedule).map((id) => ({ id, label: item(id) }));
  return {
    type: "table",
    id: "standings",
    weight: 30,
    label: say("deadlockPrevention.standings"),
    help: say("deadlockPrevention.standingsHelp"),
    rowHead: { label: WHO },
    columns: [
      { id: "state", label: STATE, pick: "one", options: states },
      { id: "holds", label: HOLDS, pick: "many", options: items },
    ],
    rows: transactionsOf(requestsIn(schedule).map(({ op }) => op)).map((id) => ({
      id: String(id),
      label: tx(id),
    })),
  };
}

export function standingsBlock(played: Played): Block {
  const rows = standingsIn(played).map(({ id, state, holds }) => [
    tx(id),
    say(`deadlockPrevention.${state}`),
    holds.length > 0 ? list(holds.map(item), "comma") : "–",
  ]);
  return { ...tableBlock([WHO, STATE, HOLDS], rows), label: say("deadlockPrevention.atTheEnd") };
}
