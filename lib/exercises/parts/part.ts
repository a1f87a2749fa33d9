import type { z } from "zod";
import type { Accepts } from "../../browser/typed-value.ts";
import type { Message, Wording } from "../../language/message.ts";
import type { Block, GraphNode } from "../blocks.ts";

export interface Option {
  readonly id: string;
  readonly label: Wording;
  /** The step of the statement's schedule that it stands for, if its label does not spell that step out. */
  readonly position?: number;
}

interface PartBase {
  readonly id: string;
  readonly label: Wording;
  readonly help?: Wording;
  /** Its share of the marks, relative to the other parts. */
  readonly weight: number;
  /** What that comes to, in a question that has points. */
  readonly points?: number;
  /** Set on a choice, set, graph or table that can have several right answers, so that no export marks it by one key. */
  readonly severalRight?: true;
  /** Asked only of a student who chose `is` in the choice `part`. It follows their choice, never the truth. */
  readonly when?: { readonly part: string; readonly is: string };
}

/** Answered by an option's id. */
export interface ChoicePart extends PartBase {
  readonly type: "choice";
  readonly options: readonly Option[];
}

/** Answered by option ids. An empty list says "none of these", which is not the same as no answer. */
export interface SetPart extends PartBase {
  readonly type: "set";
  readonly options: readonly Option[];
}

/** Answered by edges written with their nodes' ids, as `1>2`. An empty list says "no edges". */
export interface GraphPart extends PartBase {
  readonly type: "graph";
  readonly nodes: readonly GraphNode[];
}

/** Answered by option ids in order: all of them, some of them, or a cycle without its closing repeat. */
export interface OrderPart extends PartBase {
  readonly type: "order";
  readonly shape: "all" | "some" | "cycle";
  readonly options: readonly Option[];
}

/** When a cell steps aside: the widget fills it in from the student's own answer, and marks know nothing of it. */
export interface Aside {
  /** Another column of the same row, in which one option is picked. */
  readonly column: string;
  /** The options there that leave this cell no choice. Left out, all do. */
  readonly is?: readonly string[];
  /** What the cell then holds, unless it copies the same column of the earlier row `from`. */
  readonly holds: Cell;
  readonly from?: string;
  /** In place of `holds`, by the option in the other column. */
  readonly holdsBeside?: Readonly<Record<string, Cell>>;
  /** The student may overrule it. Otherwise nothing else could apply. */
  readonly carried?: true;
}

export interface Column {
  readonly id: string;
  readonly label: Wording;
  /** One option, or any number of them. A cell of the second sort that is left alone means "none". */
  readonly pick: "one" | "many";
  readonly options: readonly Option[];
  /** One of its options says "none", so an export must offer no other way of saying that. */
  readonly ownNone?: true;
  /** Its cells are typed, as a `ValuePart` is, and `pick` is "one". */
  readonly accepts?: Accepts;
  readonly weight?: number;
  readonly aside?: Aside;
  /** Its ticks are offered beside each of these options of another column, or beside all, so that one tap gives both. */
  readonly beside?: { readonly column: string; readonly is?: readonly string[] };
}

export interface Row {
  readonly id: string;
  readonly label: Wording;
  /** What must be in view to answer it, shown with its options. */
  readonly help?: Wording;
  /** The operation of the statement's schedule that this row is about. */
  readonly position?: number;
  /** Options that replace a column's in this row. An empty list means that the cell is not asked. */
  readonly options?: Readonly<Record<string, readonly Option[]>>;
  /** By column, in place of the column's own. */
  readonly asides?: Readonly<Record<string, Aside>>;
}

/** Answered by row id, then column id. */
export interface TablePart extends PartBase {
  readonly type: "table";
  readonly rowHead: { readonly label: Wording };
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** Its rows are sentences, and its one column's few options stand open beside each. */
  readonly sentences?: true;
}

/** Answered by text in any accepted notation, kept as it was typed. */
export interface SchedulePart extends PartBase {
  readonly type: "schedule";
  /** For each transaction, lines of operations that a tap writes. An option's id is the text that it writes. */
  readonly pads?: readonly {
    readonly tx: number;
    readonly lines: readonly { readonly options: readonly Option[] }[];
  }[];
}

/** Answered by options placed among the steps, in order, each written `gap:option`. An option may be placed again. */
export interface PlacementPart extends PartBase {
  readonly type: "placement";
  readonly steps: readonly { readonly text: Wording }[];
  /** Options that are shown side by side. */
  readonly groups: readonly { readonly options: readonly Option[] }[];
}

/** Answered by a word or a few, kept as they were typed. */
export interface TextPart extends PartBase {
  readonly type: "text";
}

/** Answered by a number or a short value, kept as it was typed. */
export interface ValuePart extends PartBase {
  readonly type: "value";
  readonly accepts: Accepts;
  /** Empty, or the option `NO_VALUE` under a label that says what having none means here. */
  readonly options: readonly Option[];
}

/** Answered by what was typed in each blank, in order, with "" for one that is empty. */
export interface BlanksPart extends PartBase {
  readonly type: "blanks";
  /** A text or a table, with the blanks among its words. */
  readonly body: readonly Block[];
  /** What each is called by a screen reader. */
  readonly blanks: readonly { readonly label: Wording }[];
}

/** Answered by a few paragraphs, which staff mark. It belongs to a question, and no kind poses one. */
export interface WrittenPart extends PartBase {
  readonly type: "written";
}

export type Part =
  | WrittenPart
  | BlanksPart
  | ValuePart
  | TextPart
  | ChoicePart
  | SetPart
  | GraphPart
  | OrderPart
  | TablePart
  | SchedulePart
  | PlacementPart;

export type Cell = string | readonly string[];
export type TableAnswer = Readonly<Record<string, Readonly<Record<string, Cell>>>>;
export type PartAnswer = Cell | TableAnswer;

/** By part id. A part that is missing has not been answered. */
export type Answer = Readonly<Record<string, PartAnswer>>;

/** What one part earned, and why. */
export interface Credit {
  /** From 0 to 1. */
  readonly score: number;
  readonly notes?: readonly Message[];
  /** The options, edges or cells (`row:column`) that cost marks, whether wrongly given or left out. */
  readonly slips?: readonly string[];
  /** Those that are wrong but follow from an earlier slip, and so cost nothing more. */
  readonly followed?: readonly string[];
}

/** By part id. */
export type Credits = Readonly<Record<string, Credit | undefined>>;

/** Everything the server knows about one type of answer. Its widget is in `app/_components/answers`. */
export interface AnswerType<P extends Part, A extends PartAnswer> {
  /** The shape of any answer of this type. */
  readonly schema: z.ZodType<A>;
  /** Whether this part's widget can be in that state, finished or not. */
  fits(part: P, given: A): boolean;
  /** Why a well-formed answer cannot be marked yet. It must not depend on the right answer. */
  unfinished?(part: P, given: A): Message | undefined;
  mark(part: P, given: A, right: A): Credit;
  /** Where two answers first differ, or undefined if they say the same. */
  firstDifference(part: P, one: A, other: A): Wording | undefined;
  /** For an answer made of many entries: those in which two differ, named as in a credit's `slips`. */
  differences?(part: P, one: A, other: A): string[];
  /** How many such entries it has. */
  entries?(part: P): number;
}
