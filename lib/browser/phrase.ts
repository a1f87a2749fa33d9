import type { Styled } from "../language/message.ts";

/** A typeset operation: `before`, the transaction's number (lowered if `subscript`), `after`. */
export interface OperationSpan {
  readonly type: "operation";
  readonly tx: number;
  readonly before: string;
  readonly after: string;
  readonly subscript: boolean;
}

export type Span =
  | string
  | OperationSpan
  | ({ readonly type: "styled" } & Styled)
  | { readonly type: "transaction"; readonly tx: number }
  | { readonly type: "item"; readonly name: string };

/** A finished sentence. Its symbols stay marked, so that a page can colour them and a terminal need not. */
export type Phrase = readonly Span[];

export function spanText(span: Span): string {
  if (typeof span === "string") return span;
  if (span.type === "styled") return span.styled;
  if (span.type === "operation") return `${span.before}${span.tx}${span.after}`;
  return span.type === "transaction" ? `T${span.tx}` : span.name;
}

export function plainText(phrase: Phrase): string {
  return phrase.map(spanText).join("");
}
