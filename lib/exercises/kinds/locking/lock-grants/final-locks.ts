import type { Claim, LockTableState } from "../../../../engine/protocols/lock-table.ts";
import { itemsOf, transactionsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { item, list, tx } from "../../../../language/message.ts";
import { tableBlock, type Block } from "../../../blocks.ts";
import { transactionOptions } from "../../../parts/options.ts";
import type { Credit, TableAnswer, TablePart } from "../../../parts/part.ts";
import { markTable } from "../../../parts/table.ts";
import type { Played } from "../shared/play.ts";
import type { Followed } from "../shared/request-table.ts";
import { say } from "./messages.ts";

/* The lock table once the last operation has arrived: as a part, as its answer, and as an explanation shows it. */

const COLUMNS = ["shared", "exclusive", "waiting"] as const;

export function locksPart(schedule: Schedule): TablePart {
  const options = transactionOptions(transactionsOf(schedule));
  return {
    type: "table",
    id: "locks",
    weight: 20,
    label: say("lockGrants.locks"),
    help: say("lockGrants.locksHelp"),
    rowHead: { label: say("lockGrants.item") },
    columns: COLUMNS.map((id) => ({ id, label: say(`lockGrants.${id}`), pick: "many", options })),
    rows: itemsOf(schedule).map((name) => ({ id: name, label: item(name) })),
  };
}

function claimsOn(
  name: string,
  { locks }: LockTableState,
): Record<(typeof COLUMNS)[number], readonly Claim[]> {
  const { holders = [], queue = [] } = locks.find(({ resource }) => resource === name) ?? {};
  return {
    shared: holders.filter(({ mode }) => mode === "S"),
    exclusive: holders.filter(({ mode }) => mode === "X"),
    waiting: queue,
  };
}

export function locksAnswer(schedule: Schedule, table: LockTableState): TableAnswer {
  const owners = (claims: readonly Claim[]) => [...new Set(claims.map((claim) => String(claim.tx)))].sort();
  return Object.fromEntries(
    itemsOf(schedule).map((name) => {
      const claims = claimsOn(name, table);
      return [name, Object.fromEntries(COLUMNS.map((column) => [column, owners(claims[column])]))];
    }),
  );
}

export function locksBlock(schedule: Schedule, table: LockTableState): Block {
  const rows = itemsOf(schedule).map((name) => {
    const { shared, exclusive, waiting } = claimsOn(name, table);
    const cells = [
      shared.map((claim) => tx(claim.tx)),
      exclusive.map((claim) => tx(claim.tx)),
      waiting.map((claim) => list([tx(claim.tx), `(${claim.mode})`], "space")),
    ];
    return [item(name), ...cells.map((members) => (members.length > 0 ? list(members, "comma") : "–"))];
  });
  const head = [say("lockGrants.item"), ...COLUMNS.map((id) => say(`lockGrants.${id}`))];
  return { ...tableBlock(head, rows), label: say("lockGrants.finalLocks") };
}

/** A cell that is as the student's own run leaves it is not a second slip. */
export function markLocks(
  schedule: Schedule,
  truth: Played,
  given: TableAnswer,
  followed: Followed | undefined,
): Credit {
  const consequent = followed && locksAnswer(schedule, followed.played.table);
  return markTable(locksPart(schedule), given, locksAnswer(schedule, truth.table), consequent);
}
