import { randomInt } from "node:crypto";

// No 0, O, 1, I or L: the code is read off a projector.
const ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
const LENGTH = 8;

export const newJoinCode = () =>
  Array.from({ length: LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join("");

export const displayJoinCode = (code: string) => `${code.slice(0, LENGTH / 2)}-${code.slice(LENGTH / 2)}`;

/** Takes the code in any case, with or without its dash, or the whole link. */
export function readJoinCode(typed: string): string {
  const last = typed.trim().replace(/\/+$/, "").split("/").at(-1) ?? "";
  return last.toUpperCase().replace(/[^A-Z0-9]/g, "");
}
