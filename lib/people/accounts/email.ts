import { randomBytes } from "node:crypto";
import * as z from "zod";
import { because, textField } from "../../platform/refusal.ts";

/** Accents are allowed, but no sign that would make a mail header or a list read it as two addresses. */
const EMAIL = /^[^\s@",;:<>()[\]\\\p{C}]+@(?:[\p{L}\p{N}-]+\.)+[\p{L}\p{N}-]{2,}$/u;

export const emailSchema = textField(3, 254, "refusal.email")
  .toLowerCase()
  .pipe(z.email({ pattern: EMAIL, ...because("refusal.email") }));

/** For an account without an email of its own. No mail can reach this domain. */
export const standInEmail = () => `${randomBytes(6).toString("hex")}@no-email.invalid`;
