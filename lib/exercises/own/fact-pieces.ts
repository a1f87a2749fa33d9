import { InputError } from "../../engine/errors.ts";
import { canonicalName, isName } from "../../engine/schedule/names.ts";
import { item, tx } from "../../language/message.ts";
import { say } from "../messages/index.ts";

/** Text that is not what its line's label calls for. The reader adds where it is. */
export class Unreadable extends Error {}

export const wordsOf = (text: string) => text.split(/[\s,;]+/).filter(Boolean);

function matched(pattern: RegExp, text: string): RegExpExecArray {
  const match = pattern.exec(text.trim());
  if (!match) throw new Unreadable();
  return match;
}

export const countIn = (text: string) => Number(matched(/^\d{1,9}$/, text)[0]);
export const numberIn = (text: string) => Number(matched(/^[-+]?\d{1,9}(?:\.\d{1,4})?$/, text)[0]);
export const transactionIn = (text: string) => Number(matched(/^(?:t_?)?(\d{1,9})$/i, text)[1]);

export function nameIn(text: string): string {
  const name = canonicalName(text.trim());
  if (!isName(name)) throw new Unreadable();
  return name;
}

/** `a = 1, b = 2`, with a colon allowed for the sign. */
export function equationsIn(text: string): [string, string][] {
  return wordsOf(text.replace(/\s*[=:]\s*/g, "=")).map((equation) => {
    const [, left = "", right = ""] = matched(/^([^=]+)=([^=]+)$/, equation);
    return [left, right];
  });
}

/** An object would keep just the last of two different things that are said of one name. */
export function recordOf<Value>(
  entries: readonly (readonly [string | number, Value])[],
): Record<string, Value> {
  const record = new Map<string, Value>();
  for (const [key, value] of entries) {
    const name = String(key);
    if (record.has(name) && String(record.get(name)) !== String(value))
      throw new InputError(say("input.saidTwice", { name: typeof key === "number" ? tx(key) : item(name) }));
    record.set(name, value);
  }
  return Object.fromEntries(record);
}

const ARROW = /->|→|>/;

/** `a(b(d, e), c)` */
function bracketedLinks(text: string): [string, string][] {
  const links: [string, string][] = [];
  const above: string[] = [];
  let last: string | undefined;
  for (const token of text.match(/[()]|[^\s,()]+/g) ?? []) {
    const parent = above.at(-1);
    if (token === "(" && last !== undefined) above.push(last);
    else if (token === ")" && parent !== undefined) above.pop();
    else if (token === "(" || token === ")") throw new Unreadable();
    else if (parent !== undefined) links.push([token, parent]);
    last = token === "(" || token === ")" ? undefined : token;
  }
  if (above.length > 0) throw new Unreadable();
  return links;
}

/** `a > b, c`, `a > b > d` or `a > b, a > c` */
function arrowLinks(text: string): [string, string][] {
  const [first = [], ...rest] = text.split(ARROW).map(wordsOf);
  if (first.length !== 1 || rest.some((names) => names.length === 0)) throw new Unreadable();
  let parent = first[0] ?? "";
  return rest.flatMap((names, index) => {
    const startsAnother = index < rest.length - 1 && names.length > 1;
    const links = (startsAnother ? names.slice(0, -1) : names).map((name): [string, string] => [
      name,
      parent,
    ]);
    parent = names.at(-1) ?? "";
    return links;
  });
}

/** Children with their parents, from arrows, brackets or `child=parent`. */
export function linksIn(text: string): [child: string, parent: string][] {
  return text
    .split(";")
    .filter((branch) => branch.trim())
    .flatMap((branch) => {
      const links = (ARROW.test(branch) ? arrowLinks : branch.includes("=") ? equationsIn : bracketedLinks)(
        branch,
      );
      if (links.length === 0) throw new Unreadable();
      return links;
    });
}

/** One `parent > children` for each parent, in order of name. */
export function branchesOf(links: readonly (readonly [child: string, parent: string])[]): string[] {
  const parents = [...new Set(links.map(([, parent]) => parent))].sort();
  return parents.map((parent) => {
    const children = links.flatMap(([child, above]) => (above === parent ? [child] : []));
    return `${parent} > ${children.sort().join(", ")}`;
  });
}
