import { transactionsOf, type Schedule } from "../../../../engine/schedule/operation.ts";
import { op, type Wording } from "../../../../language/message.ts";
import { trustAfter } from "../../../follow-through.ts";
import { transactionOptions } from "../../../parts/options.ts";
import type { Aside, Cell, Credit, TableAnswer, TablePart } from "../../../parts/part.ts";
import { markTable } from "../../../parts/table.ts";
import { remembered } from "../../../remembered.ts";
import { say } from "./messages.ts";
import { requestsIn, type Fate, type JudgedRequest, type Played, type Setting } from "./play.ts";
import { playAsClaimed, type Claim } from "./steering.ts";

/** A table with a row for every request: its fate, and some transactions that the kind asks about. */
export interface RequestTable {
  readonly fates: readonly Fate[];
  readonly named: "blockers" | "victims";
  readonly weight: number;
  readonly help: Wording;
}

export const ticked = (cell: Cell | undefined) => (typeof cell === "object" ? cell.map(Number) : []);

/** A request that is never issued aborts nobody, and one that is aborted names its own transaction, to which others can be added. */
const victimsBeside = (requester: number): Aside => ({
  column: "fate",
  is: ["not-issued", "aborted"],
  holds: [],
  holdsBeside: { aborted: [String(requester)] },
  carried: true,
});

export function requestsPart({ fates, named, weight, help }: RequestTable, schedule: Schedule): TablePart {
  const everyone = transactionsOf(schedule);
  const unlessWaiting = { column: "fate", is: fates.filter((id) => id !== "waits"), holds: [] };
  return {
    type: "table",
    id: "requests",
    weight,
    label: say("lockRequests.requests"),
    help,
    rowHead: { label: say("lockRequests.request") },
    columns: [
      {
        id: "fate",
        label: say("lockRequests.fate"),
        pick: "one",
        options: fates.map((id) => ({ id, label: say(`lockRequests.${id}`) })),
      },
      {
        id: named,
        label: say(`lockRequests.${named}`),
        pick: "many",
        options: transactionOptions(everyone),
        ...(named === "victims" && {
          beside: { column: "fate", is: fates.filter((id) => id !== "not-issued") },
        }),
      },
    ],
    rows: requestsIn(schedule).map((request) => ({
      id: String(request.position),
      label: op(request.op),
      position: request.position,
      asides: { [named]: named === "blockers" ? unlessWaiting : victimsBeside(request.op.tx) },
      ...(named === "blockers" && {
        options: { blockers: transactionOptions(everyone.filter((tx) => tx !== request.op.tx)) },
      }),
    })),
  };
}

export function requestsAnswer({ named }: RequestTable, requests: readonly JudgedRequest[]): TableAnswer {
  return Object.fromEntries(
    requests.map((request) => [
      request.position,
      { fate: request.fate, [named]: request[named].toSorted((a, b) => a - b).map(String) },
    ]),
  );
}

/** The run as the student had it. */
export interface Followed {
  readonly played: Played;
  /** Each row that they answered, with what their own earlier rows make of it. */
  readonly rows: readonly { readonly claim: Claim; readonly expected: JudgedRequest }[];
  /** How far what follows from it is forgiven. */
  readonly trust: number;
}

const sameMembers = (one: readonly number[], other: readonly number[]) =>
  one.length === other.length && one.every((member) => other.includes(member));

const isConflict = ({ fate, victims }: JudgedRequest) => fate === "waits" || victims.length > 0;

const replaysOf = remembered<Setting, [], Map<string, Played>>(() => new Map());

/** A student's answer and the wrong rules that it is weighed against often start with the same slips. */
function replay(setting: Setting, slips: ReadonlyMap<number, Claim>): Played {
  const replays = replaysOf(setting);
  const key = JSON.stringify([...slips]);
  const played = replays.get(key) ?? playAsClaimed(setting, slips);
  replays.set(key, played);
  return played;
}

export function followRequests(
  { fates, named }: RequestTable,
  setting: Setting,
  truth: Played,
  given: TableAnswer | undefined,
): Followed | undefined {
  // Missing the only conflict is no slip.
  const alwaysFree = truth.requests.filter(isConflict).length > 1 ? 1 : 0;
  let found = 0;
  const slips = new Map<number, Claim>();
  const rows: Followed["rows"][number][] = [];
  let played = truth;
  for (const [index, { position }] of truth.requests.entries()) {
    const cells = given?.[position];
    const expected = played.requests[index];
    const fate = fates.find((id) => id === cells?.fate);
    if (!fate || !expected) continue;
    const claim = { fate, [named]: ticked(cells?.[named]) };
    rows.push({ claim, expected });
    if (fate === expected.fate && sameMembers(ticked(cells?.[named]), expected[named])) {
      if (isConflict(expected)) found++;
      continue;
    }
    if (trustAfter(slips.set(position, claim).size) === 0) return undefined;
    played = replay(setting, slips);
  }
  return { played, rows, trust: trustAfter(slips.size, Math.max(alwaysFree, found)) };
}

/** A wrong fate costs once: the transactions ticked beside it belong to the same slip. */
export function markRequests(
  table: RequestTable,
  setting: Setting,
  truth: Played,
  given: TableAnswer,
  followed: Followed | undefined,
): Credit {
  const consequent = (followed?.rows ?? []).map(({ claim, expected }) =>
    claim.fate === expected.fate ? expected : { ...expected, [table.named]: claim[table.named] },
  );
  return markTable(
    requestsPart(table, setting.schedule),
    given,
    requestsAnswer(table, truth.requests),
    requestsAnswer(table, consequent),
    followed?.trust,
  );
}
