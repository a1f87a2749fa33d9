import { hash, verify } from "@node-rs/argon2";
import * as z from "zod";
import { because, refuse } from "../../platform/refusal.ts";
import { passwordsAllowed } from "../../platform/sign-in-settings.ts";

export function requirePasswords(): void {
  if (!passwordsAllowed()) throw refuse("forbidden", "singleSignOn.passwordsOff");
}

export const passwordSchema = z
  .string(because("refusal.password"))
  .min(8, because("refusal.password"))
  .max(200, because("refusal.password"));

/** Argon2id with the library's defaults. Keyboards differ in how they compose "ñ", so the text is normalised. */
export const hashPassword = (password: string) => hash(password.normalize("NFKC"));

let decoy: Promise<string> | undefined;

/** Takes as long without a hash as with one, so timing does not tell which addresses have accounts. */
export async function passwordMatches(
  passwordHash: string | null | undefined,
  password: string,
): Promise<boolean> {
  const matches = await verify(passwordHash ?? (await (decoy ??= hash("decoy"))), password.normalize("NFKC"));
  return matches && Boolean(passwordHash);
}
