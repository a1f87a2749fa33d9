import { useState } from "react";
import { usePolling } from "@/app/_components/use-polling.ts";
import type { LiveState } from "./live-state.ts";

export const REFRESH_SECONDS = 10;

/** Asks for data rather than the page: a refresh that fails would leave the browser on its own error page. */
export function useLiveState(assignmentId: string, rendered: LiveState) {
  const [fetched, setFetched] = useState(rendered);
  const asked = new URLSearchParams(rendered.query).toString();
  const path = `/assignments/${assignmentId}/live/state${asked && `?${asked}`}`;
  const trouble = usePolling<LiveState>(path, REFRESH_SECONDS * 1000, setFetched);
  const isNewer = fetched.now > rendered.now && new URLSearchParams(fetched.query).toString() === asked;
  return { state: isNewer ? fetched : rendered, trouble };
}
