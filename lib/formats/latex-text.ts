import type { Phrase, Span } from "../browser/phrase.ts";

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

/** Any text as LaTeX that prints that text. Line breaks become spaces. */
export function escapeLatex(text: string): string {
  return [...text.normalize("NFC").replace(/(?:(?!\u00a0)[\s\p{Cc}])+/gu, " ")]
    .map((character) => REPLACEMENTS[character] ?? character)
    .join("")
    .replace(/([-,])(?=\1)/g, "$1{}");
}

export const transactionInLatex = (tx: number) => `T\\textsubscript{${tx}}`;

function spanInLatex(span: Span): string {
  if (typeof span === "string") return escapeLatex(span);
  if (span.type === "styled") {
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
