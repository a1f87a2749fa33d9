import { useEffect, useState, useSyncExternalStore } from "react";
import type { DraftResult } from "@/lib/coursework/attempts/drafts.ts";
import { sendJson } from "../send-json.ts";
import { DraftSync, type Draft, type Unsent } from "./draft-sync.ts";

const storageKey = (variantId: string) => `interleave.unsent.${variantId}`;

/* Storage may be full or switched off. The server's copy is the one that counts, so saving goes on without it. */

function keepUnsent(variantId: string, unsent: Unsent | undefined): void {
  try {
    if (unsent) localStorage.setItem(storageKey(variantId), JSON.stringify(unsent));
    else localStorage.removeItem(storageKey(variantId));
  } catch {
    return;
  }
}

function readUnsent(variantId: string): Unsent | undefined {
  try {
    const { answer, revision, inDoubt } = JSON.parse(
      localStorage.getItem(storageKey(variantId)) ?? "{}",
    ) as Partial<Unsent>;
    return answer && typeof revision === "number" && Array.isArray(inDoubt)
      ? { answer, revision, inDoubt }
      : undefined;
  } catch {
    return undefined;
  }
}

/** The back button shows a page as it was first sent, so the live state outlasts the form. */
const syncs = new Map<string, DraftSync>();

export interface StoredDraft {
  readonly variantId: string;
  readonly draft: Draft;
}

const syncFor = ({ variantId, draft }: StoredDraft) =>
  syncs.get(variantId) ??
  new DraftSync(draft, {
    send: (next) => sendJson<DraftResult>("PUT", `/api/variants/${variantId}/draft`, next),
    keep: (unsent) => keepUnsent(variantId, unsent),
  });

/** Keeps the drafts of a fixed list of variants saved, whether or not their questions are in view. */
export function useDrafts<Stored extends StoredDraft>(stored: readonly Stored[]) {
  const [kept] = useState(() => stored.map((one) => ({ ...one, sync: syncFor(one) })));

  useEffect(() => {
    for (const { variantId, sync } of kept) {
      const unsent = syncs.has(variantId) ? undefined : readUnsent(variantId);
      if (unsent) sync.resume(unsent);
      syncs.set(variantId, sync);
    }
    const flush = () => kept.forEach(({ sync }) => void sync.flush());
    const events = ["pagehide", "visibilitychange", "online"];
    for (const event of events) window.addEventListener(event, flush);
    flush();
    return () => {
      for (const event of events) window.removeEventListener(event, flush);
      flush();
    };
  }, [kept]);

  useEffect(() => stored.forEach(({ draft }, index) => kept[index]?.sync.catchUp(draft)), [kept, stored]);

  const [store] = useState(() => watchAll(kept.map(({ sync }) => sync)));
  const snapshots = useSyncExternalStore(store.subscribe, store.read, store.read);
  return stored.flatMap((one, index) => {
    const sync = kept[index]?.sync;
    const snapshot = snapshots[index];
    return sync && snapshot ? [{ ...one, ...snapshot, sync }] : [];
  });
}

/** React needs the same array back for as long as nothing has changed. */
function watchAll(all: readonly DraftSync[]) {
  let snapshots = all.map((sync) => sync.snapshot);
  return {
    subscribe(listener: () => void) {
      const stops = all.map((sync) => sync.subscribe(listener));
      return () => stops.forEach((stop) => stop());
    },
    read() {
      if (all.some((sync, index) => sync.snapshot !== snapshots[index]))
        snapshots = all.map((sync) => sync.snapshot);
      return snapshots;
    },
  };
}

export function useDraft(variantId: string, draft: Draft) {
  const [only] = useDrafts([{ variantId, draft }]);
  if (!only) throw new Error("One draft went in, and none came out");
  return only;
}
