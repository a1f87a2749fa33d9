import type { DraftResult } from "@/lib/coursework/attempts/drafts.ts";
import type { Answer } from "@/lib/exercises/parts/part.ts";

export interface Draft {
  readonly answer: Answer;
  readonly revision: number;
}

export type SaveState =
  | { readonly status: "untouched" | "saved" | "saving" | "offline" }
  | { readonly status: "refused"; readonly reason: string }
  /** Another tab or device saved something else in the meantime. */
  | { readonly status: "conflict"; readonly theirs: Draft };

/** Work that the server has not acknowledged, and what was sent without hearing back. */
export interface Unsent extends Draft {
  readonly inDoubt: readonly Answer[];
}

export interface DraftChannel {
  /** Rejects when the server cannot be reached; a refusal is an answer. */
  send(draft: Draft): Promise<DraftResult | { readonly refused: string }>;
  keep(unsent: Unsent | undefined): void;
}

const PAUSE_MS = 600;
const RETRY_MS = 3000;

/** PostgreSQL gives JSON back with its keys in another order. */
const canonical = (answer: Answer) =>
  JSON.stringify(answer, (_key, value: unknown) =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

const isSame = (one: Answer, other: Answer) => canonical(one) === canonical(other);

/** Keeps one answer saved on the server: one request at a time, retried until it is acknowledged. */
export class DraftSync {
  snapshot: { readonly answer: Answer; readonly save: SaveState };
  private revision: number;
  private dirty = false;
  private inDoubt: readonly Answer[] = [];
  private sending: Promise<void> | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private readonly listeners = new Set<() => void>();

  constructor(
    draft: Draft,
    private readonly channel: DraftChannel,
  ) {
    this.revision = draft.revision;
    this.snapshot = { answer: draft.answer, save: { status: draft.revision > 0 ? "saved" : "untouched" } };
  }

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  edit(answer: Answer): void {
    this.dirty = true;
    const { save } = this.snapshot;
    this.publish(
      save.status === "conflict" || save.status === "offline" ? save : { status: "saving" },
      answer,
    );
    this.sendAfter(PAUSE_MS);
  }

  /** Takes up what an earlier visit could not send. */
  resume(unsent: Unsent): void {
    if (isSame(unsent.answer, this.snapshot.answer)) return this.channel.keep(undefined);
    this.revision = unsent.revision;
    this.inDoubt = unsent.inDoubt;
    this.edit(unsent.answer);
  }

  /** Takes up a newer draft from the server, unless there is work here that it would replace. */
  catchUp(draft: Draft): void {
    if (this.dirty || draft.revision <= this.revision) return;
    this.revision = draft.revision;
    this.publish({ status: "saved" }, draft.answer);
  }

  /** A last try closes the draft to saves. That is no loss when the very same answer was submitted. */
  submitted(answer: Answer): void {
    if (this.snapshot.save.status !== "refused" || answer !== this.snapshot.answer) return;
    this.dirty = false;
    this.publish({ status: "saved" });
  }

  resolveConflict(keep: "mine" | "theirs"): void {
    const { answer, save } = this.snapshot;
    if (save.status !== "conflict") return;
    this.revision = save.theirs.revision;
    this.dirty = keep === "mine";
    this.publish({ status: this.dirty ? "saving" : "saved" }, this.dirty ? answer : save.theirs.answer);
    this.sendAfter(0);
  }

  /** Sends what is unsent now. It never rejects: the outcome is in the snapshot. */
  readonly flush = (): Promise<void> => {
    clearTimeout(this.timer);
    this.sending ??= this.sendUntilSettled().finally(() => (this.sending = undefined));
    return this.sending;
  };

  private sendAfter(delay: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.flush, delay);
  }

  private async sendUntilSettled(): Promise<void> {
    while (this.dirty && this.snapshot.save.status !== "conflict") {
      const { answer } = this.snapshot;
      if (!this.inDoubt.includes(answer)) this.inDoubt = [...this.inDoubt, answer];
      this.publish(this.snapshot.save);
      const result = await this.channel.send({ answer, revision: this.revision }).catch(() => undefined);
      if (!result) {
        this.publish({ status: "offline" });
        return this.sendAfter(RETRY_MS);
      }
      if ("refused" in result) return this.publish({ status: "refused", reason: result.refused });
      // A newer revision that holds something this tab sent is only a save whose reply was lost.
      if (!result.saved && !this.inDoubt.some((sent) => isSame(sent, result.answer))) {
        return this.publish({ status: "conflict", theirs: result });
      }
      this.revision = result.revision;
      this.inDoubt = [];
      this.dirty = !isSame(result.saved ? answer : result.answer, this.snapshot.answer);
      this.publish({ status: this.dirty ? "saving" : "saved" });
    }
  }

  private publish(save: SaveState, answer = this.snapshot.answer): void {
    this.snapshot = { answer, save };
    this.channel.keep(this.dirty ? { answer, revision: this.revision, inDoubt: this.inDoubt } : undefined);
    for (const listener of this.listeners) listener();
  }
}
