import { BlockList, isIP } from "node:net";
import { createLRU } from "lru.min";
import { refuse, textField } from "../../platform/refusal.ts";

/* The networks from which an exam may be sat, as an instructor writes them: addresses and CIDR blocks. */

const BITS = { ipv4: 32, ipv6: 128 };

function familyOf(address: string) {
  const version = isIP(address);
  return version === 4 ? "ipv4" : version === 6 ? "ipv6" : undefined;
}

const entriesIn = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

function subnetOf(entry: string) {
  const [, address = "", prefix] = /^([\da-f.:]+)(?:\/(\d{1,3}))?$/i.exec(entry) ?? [];
  const family = familyOf(address);
  if (!family) return undefined;
  const bits = prefix === undefined ? BITS[family] : Number(prefix);
  return bits <= BITS[family] ? ({ address, bits, family } as const) : undefined;
}

/** A list with a slip in it would shut a room out, so it is refused, and the slip is named. */
export const networksSchema = textField(0, 4000, "room.networksTooLong").transform((text) => {
  const entry = entriesIn(text).find((one) => !subnetOf(one));
  if (entry !== undefined) throw refuse("invalid", "room.badNetwork", { entry: entry.slice(0, 60) });
  return entriesIn(text).length > 0 ? text : "";
});

const lists = createLRU<string, BlockList>({ max: 200 });

function listOf(networks: string): BlockList {
  const known = lists.get(networks);
  if (known) return known;
  const list = new BlockList();
  for (const { address, bits, family } of entriesIn(networks).flatMap((entry) => subnetOf(entry) ?? []))
    list.addSubnet(address, bits, family);
  lists.set(networks, list);
  return list;
}

/** An empty list allows everyone. An IPv4 address and its IPv6 form, `::ffff:192.0.2.1`, are the same address. */
export function isAllowed(networks: string, address: string): boolean {
  if (networks === "") return true;
  const family = familyOf(address);
  return family !== undefined && listOf(networks).check(address, family);
}
