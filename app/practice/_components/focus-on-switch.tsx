"use client";

import { useEffect, useRef } from "react";

/** A table's cell comes before the scratch tools above it. */
function startOfWork() {
  const part = document.querySelector("[data-part]");
  return (
    document.querySelector<HTMLElement>("[data-step-card]") ??
    part?.querySelector<HTMLElement>("[data-cell]") ??
    part?.querySelector<HTMLElement>("button, input, textarea, [tabindex='0']")
  );
}

/** Turning guidance on or off takes away the button that did it, so the focus goes to where the work now starts. */
export function FocusOnSwitch({ guided }: { guided: boolean }) {
  const seen = useRef(guided);
  useEffect(() => {
    if (seen.current === guided) return;
    seen.current = guided;
    // A problem that has just been finished shows its outcome, which takes the focus itself.
    if (!document.getElementById("outcome")) startOfWork()?.focus();
  }, [guided]);
  return null;
}
