"use client";

import { useEffect, useRef, type ReactNode } from "react";
import { FRAMED_PATH } from "@/lib/browser/framed-path.ts";

function openingFrame(): Window | null {
  const opener: Window | null = window.opener;
  try {
    return opener?.location.pathname === FRAMED_PATH ? opener : null;
  } catch {
    // Another site opened this window.
    return null;
  }
}

/** The LMS expects its answer in the frame that it opened, so the form is posted from there if it still exists. */
function post(form: HTMLFormElement): void {
  const frame = openingFrame();
  if (!frame) return form.submit();
  frame.document.body.appendChild(frame.document.importNode(form, true)).submit();
  window.close();
}

export function ReturnToLms({ url, token, children }: { url: string; token: string; children: ReactNode }) {
  const form = useRef<HTMLFormElement>(null);
  const posted = useRef(false);
  useEffect(() => {
    if (form.current && !posted.current) post(form.current);
    posted.current = true;
  }, []);
  return (
    <form ref={form} method="post" action={url}>
      <input type="hidden" name="JWT" value={token} />
      {children}
    </form>
  );
}
