import { isUtf8 } from "node:buffer";
import type { LegacyEncoding } from "../browser/encodings.ts";
import { InputError } from "../engine/errors.ts";
import { iconv } from "./iconv.ts";
import { say } from "./messages.ts";

const MARKS = [
  ["fffe0000", "utf-32le"],
  ["0000feff", "utf-32be"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
] as const;

/** The wide encoding of text that starts with these bytes: by its mark, or by where Latin letters leave zeros. */
export function wideEncodingOf(bytes: Buffer): (typeof MARKS)[number][1] | undefined {
  const start = bytes.subarray(0, 4).toString("hex");
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  if (/^(?!00)..0{6}$/.test(start)) return "utf-32le";
  if (/^0{6}(?!00)..$/.test(start)) return "utf-32be";
  const sample = bytes.subarray(0, 256);
  const zerosAt = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (Math.max(zerosAt(0), zerosAt(1)) * 4 <= sample.length) return undefined;
  return zerosAt(1) > zerosAt(0) ? "utf-16le" : "utf-16be";
}

const UTF_8 = new TextDecoder();

/** UTF-8 where the bytes are valid UTF-8, which Windows-1252 text almost never is. */
export function decodeNarrow(bytes: Buffer): string {
  return isUtf8(bytes) ? UTF_8.decode(bytes) : iconv().decode(bytes, "windows-1252");
}

/** UTF-8 but for a stray byte. Read as Windows-1252, all its accents would be garbled. */
export const isDamagedUtf8 = (bytes: Buffer) =>
  !wideEncodingOf(bytes) && !isUtf8(bytes) && /[^\p{ASCII}\ufffd]/u.test(bytes.toString());

/** Text from UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark, or from `known`. */
export function decodeText(bytes: Buffer, known?: LegacyEncoding): string {
  const encoding = known ?? wideEncodingOf(bytes);
  const text = encoding ? iconv().decode(bytes, encoding) : decodeNarrow(bytes);
  if (text.includes("\0") || text.startsWith("%PDF-")) throw new InputError(say("input.notText"));
  return text;
}
