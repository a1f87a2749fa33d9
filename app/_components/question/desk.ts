import type { DraftResult } from "@/lib/coursework/attempts/drafts.ts";
import type { ExamClock, ExamDrafts } from "@/lib/coursework/attempts/sitting.ts";
import type { UnsentPlace, UnsentReply } from "@/lib/coursework/attempts/unsent.ts";
import { IN_LINE, type sendJson } from "../send-json.ts";
import { DraftSync, isSaved, type Draft } from "./draft-sync.ts";
import type { Kept, UnsentStore } from "./unsent-store.ts";

export interface StoredDraft {
  readonly variantId: string;
  readonly draft: Draft;
}

export type UnsentWork = Kept & UnsentPlace;

/** All the drafts of one tab, and what it does with them together. It knows nothing of React or the page. */
export class Desk {
  /** The back button shows a page as it was first sent, so the live state outlasts the form. */
  private readonly syncs = new Map<string, DraftSync>();

  constructor(
    private readonly store: UnsentStore,
    private readonly request: typeof sendJson,
  ) {}

  /** It changes nothing here, so a render may call it, on the server too. */
  syncFor({ variantId, draft }: StoredDraft): DraftSync {
    return (
      this.syncs.get(variantId) ??
      new DraftSync(draft, {
        send: (next) => this.request<DraftResult>("PUT", `/api/variants/${variantId}/draft`, next),
        keep: (unsent) => this.store.keep(variantId, unsent),
        strays: () => this.store.strays(variantId),
        discard: (stray) => this.store.discard(stray),
      })
    );
  }

  open({ variantId, draft }: StoredDraft, sync: DraftSync): void {
    this.syncs.set(variantId, sync);
    sync.catchUp(draft);
  }

  /** Sends all that this browser holds for these problems. Gives true if the server then has it. */
  async send(variantIds: readonly string[]): Promise<boolean> {
    const syncs = variantIds.flatMap((id) => this.syncs.get(id) ?? []);
    for (const sync of syncs) sync.gather();
    await Promise.all(syncs.map((sync) => sync.flush()));
    return syncs.every((sync) => isSaved(sync.snapshot));
  }

  /** Takes up what other tabs and devices have saved. Gives false if the server could not be asked. */
  async catchUp(attemptId: string): Promise<boolean> {
    const reply = await this.request<ExamDrafts>("GET", `/api/attempts/${attemptId}/drafts`).catch(
      () => undefined,
    );
    if (!reply || "refused" in reply) return false;
    for (const { variantId, ...draft } of reply.drafts) this.syncs.get(variantId)?.catchUp(draft);
    return true;
  }

  /** Nothing is handed in until every answer in this browser is on the server. */
  async handIn(attemptId: string, variantIds: readonly string[]) {
    if (!(await this.send(variantIds))) return "unsaved";
    return this.request<ExamClock>("POST", `/api/attempts/${attemptId}/hand-in`, {}, IN_LINE).then(
      (reply) => ("refused" in reply ? reply : ("handed-in" as const)),
      () => "unreachable" as const,
    );
  }

  /** Whether this browser holds anything unsent, for these problems or for any. */
  holdsUnsent(variantIds?: readonly string[]): boolean {
    return this.store.all().some(({ variantId }) => variantIds?.includes(variantId) ?? true);
  }

  /**
   * Shows the server all that this browser holds, which tells staff of what came too late. What the server has after
   * all is forgotten, and what is someone else's who used this browser is left alone.
   */
  async findUnsent() {
    const before = this.store.all().length;
    await Promise.all([...this.syncs.values()].map((sync) => sync.flush()));
    this.store.announce();
    const works: UnsentWork[] = [];
    for (const kept of this.store.all()) {
      const path = `/api/variants/${kept.variantId}/unsent`;
      const reply = await this.request<UnsentReply>("PUT", path, { answer: kept.answer }).catch(
        () => undefined,
      );
      if (!reply || "refused" in reply) continue;
      if (reply.received) this.forget(kept);
      else works.push({ ...kept, ...reply });
    }
    /** The server now knows more than it did when it made the page. */
    const news = this.store.all().length < before || works.some(({ isNews }) => isNews);
    return { works, news };
  }

  forget(kept: Kept): void {
    const sync = this.syncs.get(kept.variantId);
    sync?.received(kept.answer);
    this.store.discard(kept);
    if (sync?.snapshot.save.status === "conflict") sync.gather();
  }
}
