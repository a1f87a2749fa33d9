import { InputError } from "../errors.ts";
import type { RunningRules } from "../rules/groups/running.ts";
import type { Schedule, TransactionId } from "../schedule/operation.ts";
import { say } from "./messages/index.ts";
import type { Request, TransactionStatus } from "./protocol.ts";
import { ascending } from "./sorted.ts";

export interface Transaction {
  readonly id: TransactionId;
  readonly script: Request[];
  ts: number;
  status: TransactionStatus;
  /** How much of the script has arrived, and how much of that is dealt with. The rest is waiting or queued. */
  arrived: number;
  next: number;
  /** Its reads and writes that stand, oldest first. */
  accesses: Request[];
}

/** Every transaction of a schedule, with its script and timestamp. */
export class Transactions {
  readonly ids: readonly TransactionId[];
  private readonly byId = new Map<TransactionId, Transaction>();
  private latest = 0;

  constructor(
    schedule: Schedule,
    order: RunningRules["timestampOrder"],
    given: Readonly<Record<number, number>>,
    silent: readonly TransactionId[] = [],
  ) {
    const owners = new Map<number, TransactionId>();
    for (const id of new Set([...schedule.map(({ tx }) => tx), ...silent])) {
      const ts = given[id] ?? (order === "number" ? id : this.byId.size + 1);
      const first = owners.get(ts);
      if (first !== undefined) throw new InputError(say("input.timestampShared", { first, second: id, ts }));
      owners.set(ts, id);
      this.latest = Math.max(this.latest, ts);
      this.byId.set(id, Object.assign(freshAttempt(), { id, script: [], ts }));
    }
    schedule.forEach((op, position) => this.get(op.tx).script.push({ op, position }));
    this.ids = [...this.byId.keys()].sort(ascending);
  }

  get(id: TransactionId): Transaction {
    const transaction = this.byId.get(id);
    if (!transaction) throw new RangeError(`T${id} is not in the schedule`);
    return transaction;
  }

  withStatus(status: TransactionStatus): TransactionId[] {
    return this.ids.filter((id) => this.get(id).status === status);
  }

  restart(transaction: Transaction, keepTimestamp: boolean): void {
    Object.assign(transaction, freshAttempt());
    if (!keepTimestamp) transaction.ts = ++this.latest;
  }
}

function freshAttempt(): Omit<Transaction, "id" | "script" | "ts"> {
  return { status: "pending", arrived: 0, next: 0, accesses: [] };
}
