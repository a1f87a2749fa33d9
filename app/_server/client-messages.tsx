import "server-only";
import { NextIntlClientProvider } from "next-intl";
import { getMessages } from "next-intl/server";
import type { ReactNode } from "react";
import type { Namespaces } from "@/lib/language/catalogue.ts";

const ALWAYS = ["widgets", "answering", "stated", "stepper", "jobs"] as const;

/** Sends the browser only the messages that client components need: the rest would spell out the engine's reasons. */
export async function ClientMessages({
  also = [],
  children,
}: {
  also?: readonly (keyof Namespaces)[];
  children: ReactNode;
}) {
  const all = await getMessages();
  const messages = Object.fromEntries([...ALWAYS, ...also].map((namespace) => [namespace, all[namespace]]));
  return <NextIntlClientProvider messages={messages}>{children}</NextIntlClientProvider>;
}
