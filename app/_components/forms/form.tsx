"use client";

import { useTranslations } from "next-intl";
import { unstable_rethrow, useRouter } from "next/navigation";
import {
  createContext,
  Fragment,
  use,
  useRef,
  useState,
  useTransition,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
} from "react";
import { CopyableLink } from "../copy-button.tsx";
import { Notice } from "../notice.tsx";
import { useHydrated } from "../use-hydrated.ts";
import { useRevision } from "./use-revision.ts";

export interface Outcome {
  readonly refused?: string;
  /** The save was stale, and this is the revision that it met. */
  readonly newerRevision?: string;
  readonly said?: string;
  readonly link?: string;
  readonly goTo?: string;
}

const Busy = createContext(false);

interface Props {
  action: (form: FormData) => Promise<Outcome>;
  /** Asked first, for what cannot be undone. */
  confirm?: string;
  /** Empties the fields once the action has worked. After a refusal they always stay as typed. */
  clears?: boolean;
  /** For a form that edits stored facts: it then sends this, and only the fields that changed. See `editIn`. */
  revision?: string;
  className?: string;
  children: ReactNode;
}

export function Form({
  action,
  confirm,
  clears = false,
  revision,
  className = "space-y-4",
  children,
}: Props) {
  const t = useTranslations("widgets");
  const [outcome, setOutcome] = useState<Outcome>({});
  const [pending, startTransition] = useTransition();
  const hydrated = useHydrated();
  const router = useRouter();
  const formRef = useRef<HTMLFormElement>(null);
  const { generation, toSend, settle } = useRevision(formRef, revision, pending);

  // React's own `action` would empty the fields even when the server says no.
  function submit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    if (pending || (confirm && !window.confirm(confirm))) return;
    const form = event.currentTarget;
    const { submitter } = event.nativeEvent;
    const typed = new FormData(form);
    const fields = toSend(new FormData(form, submitter), submitter?.dataset.overRevision);
    setOutcome({});
    startTransition(async () => {
      const next = await action(fields).catch((error: unknown): Outcome => {
        unstable_rethrow(error);
        return { refused: t("unreachable") };
      });
      const { goTo } = next;
      if (goTo) startTransition(() => router.push(goTo));
      if (clears && !next.refused) form.reset();
      if (!next.refused) settle(typed);
      // With the page that it brings, and no sooner: until then the form ignores a press.
      startTransition(() => setOutcome(next));
    });
  }

  function loadCurrent() {
    settle(new FormData(formRef.current ?? undefined));
    setOutcome({});
    startTransition(() => router.refresh());
  }

  return (
    <form
      ref={formRef}
      method="post"
      onSubmit={submit}
      aria-busy={pending}
      className={className}
      // After Back, a browser would put old values into a page that names a new revision.
      autoComplete={revision === undefined ? undefined : "off"}
    >
      <Busy value={!hydrated}>
        <Fragment key={generation}>{children}</Fragment>
      </Busy>
      {(outcome.refused ?? outcome.said) && (
        <div className="mt-3 basis-full">
          <Notice tone={outcome.refused ? "bad" : "good"}>
            <p>{outcome.refused ?? outcome.said}</p>
            {outcome.link && <CopyableLink url={outcome.link} />}
            {outcome.newerRevision && (
              <div className="mt-2 flex flex-wrap gap-2">
                <button data-over-revision={outcome.newerRevision} className="button button-small">
                  {t("applyMine")}
                </button>
                <button type="button" onClick={loadCurrent} className="button button-small">
                  {t("loadCurrent")}
                </button>
              </div>
            )}
          </Notice>
        </div>
      )}
    </form>
  );
}

/** Never disabled while sending, which would drop the keyboard's focus; the form ignores a second press. */
export function Submit({ className = "button button-primary", ...button }: ComponentProps<"button">) {
  return (
    <button
      type="submit"
      {...button}
      disabled={use(Busy)}
      className={`${className} in-aria-busy:opacity-55`}
    />
  );
}

/** A form that is just one button. */
export function ActionButton({
  action,
  confirm,
  className = "button",
  ...button
}: Pick<Props, "action" | "confirm"> & ComponentProps<"button">) {
  return (
    <Form action={action} confirm={confirm} className="">
      <Submit className={className} {...button} />
    </Form>
  );
}
