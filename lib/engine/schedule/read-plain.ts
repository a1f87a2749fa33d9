import type { Operation } from "./operation.ts";

/** Names with a digit are left out, as they may be versions, which earns a warning. */
const PLAIN = /(?:([rw])(\d{1,9})\(([a-zA-Z]{1,64})\)|([ca])(\d{1,9}))(?:[;,]? (?!$)|$)/y;

/**
 * A short cut for the commonest text of all, such as `r1(x) w2(x) c1 a2`, which holds no doubt and no fault.
 * It gives up on anything else, and the full reader then says what that is.
 */
export function readPlain(text: string, limit: number): Operation[] | undefined {
  const schedule: Operation[] = [];
  const ended = new Set<number>();
  PLAIN.lastIndex = 0;
  do {
    const found = PLAIN.exec(text);
    if (!found) return undefined;
    const tx = Number(found[2] ?? found[5]);
    const item = found[3];
    if (ended.has(tx) || schedule.length === limit) return undefined;
    if (item) schedule.push({ kind: found[1] === "r" ? "read" : "write", tx, item: item.toLowerCase() });
    else {
      schedule.push({ kind: found[4] === "c" ? "commit" : "abort", tx });
      ended.add(tx);
    }
  } while (PLAIN.lastIndex < text.length);
  return schedule;
}
