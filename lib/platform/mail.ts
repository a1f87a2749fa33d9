import { createTransport } from "nodemailer";

export interface Mail {
  readonly to: string;
  readonly subject: string;
  readonly text: string;
}

export const isMailConfigured = () => Boolean(process.env.INTERLEAVE_SMTP_URL?.trim());

/** Links in mail lead to the configured address, never to one that a request claimed. */
export const mailedUrl = (path: string) => `${process.env.INTERLEAVE_URL}${path}`;

/** Lends `use` one connection for as many mails as it sends. They are plain text, so nothing in them is markup. */
export async function withMailer<T>(use: (send: (mail: Mail) => Promise<unknown>) => Promise<T>): Promise<T> {
  const url = new URL(process.env.INTERLEAVE_SMTP_URL ?? "");
  const defaults = {
    pool: true,
    maxConnections: 1,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 20_000,
  };
  for (const [name, value] of Object.entries(defaults))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  const transport = createTransport(url.href, { from: process.env.INTERLEAVE_MAIL_FROM });
  try {
    return await use(({ to, ...mail }) => transport.sendMail({ ...mail, to: { name: "", address: to } }));
  } finally {
    transport.close();
  }
}
