import "server-only";
import { userAgentFromString } from "next/server";
import type { Actor } from "@/lib/access/actor.ts";
import type { ListQuery } from "@/lib/access/lists.ts";
import { watchExam } from "@/lib/coursework/assignments/watching.ts";
import { tagOf } from "@/lib/coursework/attempts/admission.ts";

function browserOf(agent: string): string {
  const { browser, os } = userAgentFromString(agent);
  return [browser.name, os.name].filter(Boolean).join(", ");
}

/** The same for the page and for its updates, so times are numbers, which JSON keeps. */
export async function readLiveState(actor: Actor, assignmentId: string, { search, sort, page }: ListQuery) {
  const now = new Date();
  const query = Object.fromEntries(
    Object.entries({ search, sort, page }).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
  const { assignment, students, additions, corrections, ...board } = await watchExam(
    actor,
    assignmentId,
    query,
    now,
  );
  const state = {
    ...board,
    query,
    now: now.getTime(),
    students: students.map((one) => ({
      ...one,
      endsAt: one.endsAt?.getTime(),
      savedAt: one.savedAt?.getTime(),
      devices: one.devices.map(({ id, agent, address, firstSeenAt }) => ({
        id,
        address,
        tag: tagOf(id),
        browser: browserOf(agent),
        firstSeenAt: firstSeenAt.getTime(),
      })),
    })),
    additions: additions.map((one) => ({ ...one, at: one.at.getTime() })),
    corrections: corrections.map(({ question, sentAt, ...one }) => ({
      ...one,
      sentAt: sentAt.getTime(),
      position: question?.position ?? null,
    })),
  };
  return { assignment, state };
}

export type LiveState = Awaited<ReturnType<typeof readLiveState>>["state"];
export type Taker = LiveState["students"][number];

/** What does not change while the page is open. */
export interface LiveExam {
  readonly id: string;
  readonly timeZone: string;
  readonly questionCount: number;
  readonly questions: readonly { readonly value: string; readonly label: string }[];
  /** It keeps to one device. */
  readonly guarded: boolean;
  readonly hasNetworks: boolean;
}
