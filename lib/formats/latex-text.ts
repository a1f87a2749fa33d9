import type { Phrase, Span } from "../browser/phrase.ts";
import { isPlainMaths } from "./safe-maths.ts";

const MATHS = {
  "→": "rightarrow",
  "←": "leftarrow",
  "↔": "leftrightarrow",
  "≥": "geq",
  "≤": "leq",
  "≠": "neq",
  "∩": "cap",
  "∪": "cup",
  "∅": "emptyset",
  "∈": "in",
  "⊂": "subset",
  "⊆": "subseteq",
  "∞": "infty",
  "✓": "checkmark",
  "✗": "times",
  "☐": "square",
  "⟨": "langle",
  "⟩": "rangle",
};

const REPLACEMENTS: Readonly<Record<string, string>> = {
  ...Object.fromEntries([..."{}$&#_%"].map((sign) => [sign, `\\${sign}`])),
  // After \item or a line break, a bare one of these would be read as an argument.
  ...Object.fromEntries([..."[]*"].map((sign) => [sign, `{${sign}}`])),
  ...Object.fromEntries(Object.entries(MATHS).map(([sign, name]) => [sign, `$\\${name}$`])),
  ...Object.fromEntries([..."₀₁₂₃₄₅₆₇₈₉"].map((sign, digit) => [sign, `\\textsubscript{${digit}}`])),
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "`": "\\textasciigrave{}",
  "'": "\\textquotesingle{}",
  '"': "\\textquotedbl{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "\u00a0": "~",
  "−": "$-$",
};

/** A word that is longer may break anywhere. */
export const LONGEST_WORD = 24;
const LONG_WORD = new RegExp(`[^ ]{${LONGEST_WORD + 1},}`, "gu");
/** Text has no control characters left by then, so this one can stand for a place to break. */
const BREAK = "\0";

export const environment = (name: string, body: string, argument = "") =>
  `\\begin{${name}}${argument}\n${body}\n\\end{${name}}`;

/** Any text as LaTeX that prints that text. Line breaks become spaces. */
export function escapeLatex(text: string): string {
  return [
    ...text
      .normalize("NFC")
      .replace(/(?:(?!\u00a0)[\s\p{Cc}])+/gu, " ")
      .replace(LONG_WORD, (word) => [...word].join(BREAK)),
  ]
    .map((character) => (character === BREAK ? "\\allowbreak{}" : (REPLACEMENTS[character] ?? character)))
    .join("")
    .replace(/([-,])(?=\1)/g, "$1{}");
}

const transactionInLatex = (tx: number) => `T\\textsubscript{${tx}}`;

/** Where a document looks for an image, less its extension. */
export const imagePath = (name: string) => `images/${name}`;

/** Without its file, the document still compiles, and prints the description. */
function imageInLatex(name: string, alt: string): string {
  const path = imagePath(name);
  const picture = `\\fitted{${path}}`;
  return `\\IfFileExists{${path}.png}{${picture}}{\\IfFileExists{${path}.jpg}{${picture}}{{[}${escapeLatex(alt)}{]}}}`;
}

function mathsInLatex(tex: string, display: boolean): string {
  if (!isPlainMaths(tex)) return `\\texttt{${escapeLatex(tex)}}`;
  const ascii = tex.replace(/\s+/g, " ").replace(/[^ -~]/gu, (sign) => `\\text{${escapeLatex(sign)}}`);
  const lines = ascii.includes("\\\\") ? `\\begin{gathered}{}${ascii}\\end{gathered}` : ascii;
  // In braces, an & or a \\ of its own cannot end a table's cell.
  return display ? `\\quad$\\displaystyle{${lines}}$` : `\${${lines}}$`;
}

function spanInLatex(span: Span): string {
  if (typeof span === "string") return escapeLatex(span);
  if (span.type === "styled") {
    if (span.lineBreak) return "\\leavevmode\\newline{}";
    if (span.image) return imageInLatex(span.image, span.styled);
    if (span.maths) return mathsInLatex(span.styled, span.maths.display);
    if (span.blank !== undefined)
      return `\\mbox{\\textsuperscript{${span.blank + 1}}\\rule{0pt}{1.5em}\\rule{2cm}{0.4pt}}`;
    const commands = [span.code && "texttt", span.em && "emph", span.strong && "textbf"].filter(Boolean);
    const text = commands.reduce<string>(
      (inner, command) => `\\${command}{${inner}}`,
      escapeLatex(span.styled),
    );
    return span.href && span.href !== span.styled ? `${text} (${escapeLatex(span.href)})` : text;
  }
  if (span.type === "transaction") return transactionInLatex(span.tx);
  if (span.type === "item") return `\\textit{${escapeLatex(span.name)}}`;
  const number = span.subscript ? `\\textsubscript{${span.tx}}` : span.tx;
  return `\\mbox{${escapeLatex(span.before)}${number}${escapeLatex(span.after)}}`;
}

export const phraseInLatex = (phrase: Phrase) => phrase.map(spanInLatex).join("");
