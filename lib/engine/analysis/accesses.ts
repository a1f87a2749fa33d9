import type { Item, Position, Use } from "./history.ts";

/** One read or write of one item, as its row in `Accesses`. A range read makes one for each item that it covers. */
export type Access = number & { readonly brand: "access" };

const KINDS = ["read", "range", "write", "insert", "delete"] as const;
export type AccessKind = (typeof KINDS)[number];
const FIRST_WRITING_KIND = KINDS.indexOf("write");

/* The columns of a row, and how many there are. */
const AT = 0;
const USE = 1;
const KIND = 2;
const SOURCE = 3;
const PRESENCE = 4;
const PREVIOUS = 5;
const WIDTH = 6;

/**
 * A schedule's accesses in order, as rows of numbers. With an object for each, a long schedule spends most of its time
 * in the garbage collector. Rows count from 1, so that no access is falsy and 0 can stand for none.
 */
export class Accesses implements Iterable<Access> {
  readonly #uses: readonly Use[];
  readonly #lastOfItem: (Access | undefined)[] = [];
  readonly #cells: number[];
  #count = 0;

  /** `uses` is by their index, and may still grow. */
  constructor(uses: readonly Use[], expected: number) {
    this.#uses = uses;
    this.#cells = new Array<number>((expected + 1) * WIDTH);
  }

  add(at: Position, use: Use, kind: AccessKind, source?: Access, presence?: Access): Access {
    const access = ++this.#count as Access;
    const start = access * WIDTH;
    const cells = this.#cells;
    cells[start + AT] = at;
    cells[start + USE] = use.index;
    cells[start + KIND] = KINDS.indexOf(kind);
    cells[start + SOURCE] = source ?? 0;
    cells[start + PRESENCE] = presence ?? 0;
    cells[start + PREVIOUS] = this.#lastOfItem[use.item.index] ?? 0;
    this.#lastOfItem[use.item.index] = access;
    return access;
  }

  #cell(access: Access, column: number): number {
    return this.#cells[access * WIDTH + column] ?? 0;
  }

  #link(access: Access, column: number): Access | undefined {
    return (this.#cell(access, column) as Access) || undefined;
  }

  at(access: Access): Position {
    return this.#cell(access, AT);
  }

  use(access: Access): Use {
    return this.#uses[this.#cell(access, USE)] as Use;
  }

  kind(access: Access): AccessKind {
    return KINDS[this.#cell(access, KIND)] as AccessKind;
  }

  writes(access: Access): boolean {
    return this.#cell(access, KIND) >= FIRST_WRITING_KIND;
  }

  /** The last write of the item before this, of a transaction that had not aborted by then. */
  source(access: Access): Access | undefined {
    return this.#link(access, SOURCE);
  }

  /** Likewise the last insert or delete. */
  presence(access: Access): Access | undefined {
    return this.#link(access, PRESENCE);
  }

  /** The write that `access` reads or overwrites, if another transaction made it and is still active. */
  dirtySource(access: Access): Access | undefined {
    const source = this.source(access);
    if (!source) return undefined;
    const writer = this.use(source);
    return writer !== this.use(access) && writer.transaction.end > this.at(access) ? source : undefined;
  }

  /** Whether the item is there when the access happens. */
  finds(access: Access): boolean {
    const presence = this.presence(access);
    return presence ? this.kind(presence) === "insert" : this.use(access).item.existsAtStart;
  }

  ofItem({ index }: Item): Access[] {
    const found = [];
    for (let access = this.#lastOfItem[index]; access; access = this.#link(access, PREVIOUS))
      found.push(access);
    return found.reverse();
  }

  /** Gives a function that gives each operation's accesses. It must be asked for every operation in turn. */
  byOperation(): (at: Position) => Access[] {
    let next = 1;
    return (at) => {
      const first = next;
      while (next <= this.#count && this.at(next as Access) === at) next++;
      // Nearly every operation has one, and an array that is grown reserves room for many.
      if (next === first + 1) return [first as Access];
      return Array.from({ length: next - first }, (_, offset) => (first + offset) as Access);
    };
  }

  [Symbol.iterator](): Iterator<Access> {
    const count = this.#count;
    let row = 0;
    return { next: () => ({ value: ++row as Access, done: row > count }) };
  }
}
