import { createTransport } from "nodemailer";
import * as z from "zod";
import { log } from "./log.ts";
import { isLoopback } from "./secure-url.ts";
import { codeOf } from "./startup-error.ts";

export interface Mail {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}

export const isMailConfigured = () => Boolean(process.env.INTERLEAVE_SMTP_URL?.trim());

/** An account that has no address of its own is given one that ends in `.invalid`. */
export const canBeMailed = (address: string) => isMailConfigured() && !address.endsWith(".invalid");

/** Links in mail lead to the configured address, never to one that a request claimed. */
export const mailedUrl = (path: string) => `${process.env.INTERLEAVE_URL}${path}`;

/** The server's address with the transport's options. Any that the address sets itself stands. */
export function transportUrl(env: Readonly<Record<string, string | undefined>>): URL {
  const url = new URL(env.INTERLEAVE_SMTP_URL ?? "");
  const required = env.INTERLEAVE_SMTP_REQUIRE_TLS?.trim();
  const defaults = {
    // Otherwise anyone on the path can hide STARTTLS, and read the password and every reset link.
    requireTLS: required ? z.stringbool().parse(required) : !isLoopback(url.hostname),
    pool: true,
    maxConnections: 1,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
  };
  for (const [name, value] of Object.entries(defaults))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  return url;
}

/** The server refused one address for good. Any other failure may pass, a busy server's "try later" included. */
export const isAboutRecipient = (error: unknown) =>
  z.object({ command: z.literal("RCPT TO"), responseCode: z.number().min(500) }).safeParse(error).success;

function explainFailure(error: unknown): never {
  if (codeOf(error) === "ETLS")
    log.error("the mail server offers no working TLS, so nothing was sent; see INTERLEAVE_SMTP_REQUIRE_TLS");
  throw error;
}

/** Lends `use` one connection for as many mails as it sends. They are plain text, so nothing in them is markup. */
export async function withMailer<T>(use: (send: (mail: Mail) => Promise<unknown>) => Promise<T>): Promise<T> {
  const transport = createTransport(transportUrl(process.env).href, {
    from: process.env.INTERLEAVE_MAIL_FROM,
  });
  try {
    return await use(({ to, ...mail }) =>
      transport.sendMail({ ...mail, to: { name: "", address: to } }).catch(explainFailure),
    );
  } finally {
    transport.close();
  }
}
