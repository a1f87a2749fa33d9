import type { Message } from "../../language/message.ts";
import { InputError, type TextPosition } from "../errors.ts";
import { say, type NotationFault } from "./messages.ts";

/** Typesetting that carries no meaning, and every character that may have a plainer twin. */
const DECORATION =
  /\\(?:begin|end|hspace)\{[^{}]{0,30}\}|\\[a-zA-Z]{1,30}|\\[^a-zA-Z\r\n]|<\/?sub>|&nbsp;|\*\*|[${}~`&]|\r\n?|[^\t\n -~]/gu;

const PLAIN = new Map(
  Object.entries({
    "": String.raw`{ } ** <sub> </sub> \text \textrm \texttt \textit \textbf \textsf \textsc \textsubscript \mathrm \mathit \mathbf \mathsf \mathtt \mathcal \operatorname \mbox \left \right \displaystyle \! \{ \}`,
    " ": String.raw`$ ~ & &nbsp; \, \; \: \\ \( \) \[ \] \quad \qquad \space \enspace ${"`"}`,
    ",": String.raw`\to \rightarrow \Rightarrow \longrightarrow \prec \ldots \cdots \dots \cdot → ⟶ ⇒ ⟹ ➔ ➜ ≺ ⋯ · • 、`,
    "<": String.raw`\langle ⟨ 〈 ‹`,
    ">": String.raw`\rangle ⟩ 〉 ›`,
    "=": String.raw`\gets \leftarrow ←`,
    "-": "‐ ‑ ‒ – — ― − ─",
    "|": "│",
    "'": "′ ’ ‘",
    '"': "“ ” „ « »",
    _: String.raw`\_`,
  }).flatMap(([plain, forms]) => forms.split(" ").map((form) => [form, plain] as const)),
);

const LINE_BREAK = /\r\n?|[\n\u0085\u2028\u2029]/;

function plainFormOf(decoration: string): string {
  const plain = PLAIN.get(decoration);
  if (plain !== undefined) return plain;
  if (/^\\(?:\s|(?:begin|end|hspace)\{)/.test(decoration)) return " ";
  if (LINE_BREAK.test(decoration)) return "\n";
  if (/^\p{Cf}$/u.test(decoration)) return "";
  // A ligature may stand for a whole phrase, and would blow the text up.
  const twin = decoration.normalize("NFKC");
  return twin.length <= 4 ? twin : decoration;
}

/** A schedule's text without its typesetting, which can still say where in the original a fault lies. */
export class Source {
  readonly text: string;

  constructor(private readonly original: string) {
    const known = new Map<string, string>();
    this.text = original.replace(DECORATION, (decoration) => {
      let plain = known.get(decoration);
      if (plain === undefined) known.set(decoration, (plain = plainFormOf(decoration)));
      return plain;
    });
  }

  /** `index` is into `text`. */
  error(index: number, code: NotationFault, values?: Message["values"]): InputError {
    return new InputError(say(`input.${code}`, values), this.positionOf(index));
  }

  private positionOf(index: number): TextPosition {
    let shift = 0;
    for (const { 0: decoration, index: start } of this.original.matchAll(DECORATION)) {
      if (start - shift > index) break;
      const { length } = plainFormOf(decoration);
      if (index < start - shift + length) {
        shift = start - index;
        break;
      }
      shift += decoration.length - length;
    }
    const lines = this.original
      .slice(0, index + shift)
      .replace(/^\ufeff/, "")
      .split(LINE_BREAK);
    const before = (lines.at(-1) ?? "").replace(/[\u{10000}-\u{10ffff}]/gu, " ");
    return { line: lines.length, column: before.length + 1 };
  }
}

/** Reads a stretch of a source from left to right. */
export class Cursor {
  private readonly text: string;
  private index = 0;

  constructor(
    readonly source: Source,
    private readonly start = 0,
    end = source.text.length,
  ) {
    this.text = source.text.slice(start, end);
  }

  get at(): number {
    return this.start + this.index;
  }

  set at(position: number) {
    this.index = position - this.start;
  }

  get done(): boolean {
    return this.index >= this.text.length;
  }

  /** `pattern` must be sticky. */
  peek(pattern: RegExp, ahead = 0): RegExpExecArray | null {
    pattern.lastIndex = this.index + ahead;
    return pattern.exec(this.text);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.index += match[0].length;
    return match;
  }

  since(position: number): string {
    return this.source.text.slice(position, this.at).trim();
  }
}
