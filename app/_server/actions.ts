import "server-only";
import { refresh } from "next/cache";
import { unstable_rethrow } from "next/navigation";
import type { Actor } from "@/lib/access/actor.ts";
import type { Message } from "@/lib/language/message.ts";
import { createSpeaker } from "@/lib/language/speaker.ts";
import { asRefusal } from "@/lib/platform/http/api.ts";
import { StaleEdit, type Edit } from "@/lib/platform/revision.ts";
import type { Outcome } from "../_components/forms/form.tsx";
import { requestLocale } from "./intl.ts";
import { asActor } from "./session.ts";

/** What to tell the person afterwards, if anything, and a link for them to copy. */
type Report = (Message & { readonly link?: string }) | undefined;

async function refusedOutcome(error: unknown): Promise<Outcome> {
  unstable_rethrow(error);
  const refused = createSpeaker(await requestLocale()).text(asRefusal(error).reason);
  return error instanceof StaleEdit ? { refused, newerRevision: error.current } : { refused };
}

/** The body of a server action that anyone may call. It ends by redirecting, or the page is shown afresh. */
export async function actOpenly(run: () => Promise<Report> | Promise<void>): Promise<Outcome> {
  const speaker = createSpeaker(await requestLocale());
  try {
    const report = await run();
    refresh();
    return report ? { said: speaker.text(report), link: report.link } : {};
  } catch (error) {
    return refusedOutcome(error);
  }
}

/** The body of a server action for someone who is signed in. */
export function act(run: (actor: Actor) => Promise<Report> | Promise<void>): Promise<Outcome> {
  return actOpenly(async () => (await asActor(async (actor) => run(actor))) ?? undefined);
}

/** A form's text fields. Browsers send line breaks as CRLF, which would count twice against a limit. */
export function fieldsOf(form: FormData): Record<string, string | undefined> {
  return Object.fromEntries(
    [...form].flatMap(([name, value]) =>
      typeof value === "string" ? [[name, value.replaceAll("\r\n", "\n")]] : [],
    ),
  );
}

/** What a `Form` with a `revision` sends. A field that is missing is unchanged, and a box that was unticked is "". */
export function editIn(form: FormData): Edit<Record<string, string | undefined>> {
  const { revision, ...changes } = fieldsOf(form);
  return { revision, changes };
}
