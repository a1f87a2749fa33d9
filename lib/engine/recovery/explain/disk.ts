import { item, list, tx, type Message, type Wording } from "../../../language/message.ts";
import type { OnDisk } from "../disk.ts";
import type { Duty, Version } from "../duties.ts";
import type { Breach } from "../flush-order.ts";
import { say } from "../messages/index.ts";
import type { Log } from "../records.ts";
import { recordAt } from "./wording.ts";

const nameOf = ({ method }: Log, name: string): Wording => (method === "aries" ? name : item(name));

export function explainDuty(log: Log, { rule, version, before }: Duty): Message {
  const records = { record: recordAt(log.records, before), write: recordAt(log.records, version.position) };
  return say(`disk.duty-${rule}`, { item: nameOf(log, version.item), tx: tx(version.tx), ...records });
}

function nameVersion({ method }: Log, { value, position }: Version): Wording {
  if (value === undefined) return say("disk.madeBy", { number: position + 1 });
  return method === "aries" ? say("disk.pageLsn", { lsn: String(value) }) : String(value);
}

export function explainOnDisk(
  log: Log,
  { item: name, initial, duty, possible, versions }: OnDisk,
): Message[] {
  const first = initial === undefined ? say("disk.initial") : String(initial);
  const values = [
    ...new Set([...(duty ? [] : [first]), ...possible.map((version) => nameVersion(log, version))]),
  ];
  const last = versions.at(-1);
  return [
    say(values.length > 1 ? "disk.may" : "disk.must", {
      item: nameOf(log, name),
      values: list(values, "or"),
    }),
    duty ? explainDuty(log, duty) : say("disk.free"),
    ...(last && last.after === undefined ? [say("disk.withheld", { tx: tx(last.tx) })] : []),
  ];
}

function explainRuleBroken(log: Log, breach: Breach): Message {
  if ("before" in breach) return explainDuty(log, breach);
  if (breach.rule === "log-order")
    return say("disk.log-order", {
      record: recordAt(log.records, breach.record),
      later: recordAt(log.records, breach.later),
    });
  const { version } = breach;
  const record = recordAt(log.records, version.after ?? version.position);
  return say(`disk.${breach.rule}`, { item: nameOf(log, version.item), tx: tx(version.tx), record });
}

export const explainOrder = (log: Log, breach: Breach | undefined): Message =>
  breach
    ? say("disk.breach", { number: breach.at + 1, reason: explainRuleBroken(log, breach) })
    : say("disk.legal");
