import { useEffect, useState } from "react";
import { sendJson } from "@/app/_components/send-json.ts";
import type { LiveState } from "./live-state.ts";

export const REFRESH_SECONDS = 10;

/** Asks for data rather than the page: a refresh that fails would leave the browser on its own error page. */
export function useLiveState(assignmentId: string, rendered: LiveState) {
  const [fetched, setFetched] = useState(rendered);
  const [trouble, setTrouble] = useState<{ refused?: string }>();
  const asked = new URLSearchParams(rendered.query).toString();
  useEffect(() => {
    let asking = false;
    async function ask() {
      if (asking || document.hidden) return;
      asking = true;
      const path = `/assignments/${assignmentId}/live/state${asked && `?${asked}`}`;
      const reply = await sendJson<LiveState>("GET", path).catch(() => ({ refused: undefined }));
      asking = false;
      setTrouble("refused" in reply ? reply : undefined);
      if (!("refused" in reply)) setFetched(reply);
    }
    const update = () => void ask();
    const events = ["visibilitychange", "online"];
    for (const event of events) window.addEventListener(event, update);
    const timer = setInterval(update, REFRESH_SECONDS * 1000);
    return () => {
      for (const event of events) window.removeEventListener(event, update);
      clearInterval(timer);
    };
  }, [assignmentId, asked]);
  const isNewer = fetched.now > rendered.now && new URLSearchParams(fetched.query).toString() === asked;
  return { state: isNewer ? fetched : rendered, trouble };
}
