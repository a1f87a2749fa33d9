import { useEffect, useEffectEvent, useState } from "react";
import { sendJson } from "@/app/_components/send-json.ts";

/**
 * Asks the server again and again while the page is in view, and at once when it wakes or comes back online.
 * Gives what is wrong, if anything: `refused` is unset when the server could not be reached.
 */
export function usePolling<Reply extends object>(url: string, everyMs: number, take: (reply: Reply) => void) {
  const [trouble, setTrouble] = useState<{ refused?: string }>();
  const onReply = useEffectEvent(take);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    // A request that was under way when the phone fell asleep may never end, so a newer one takes its place.
    let latest = 0;
    async function ask() {
      clearTimeout(timer);
      if (document.hidden) return;
      const mine = ++latest;
      const reply = await sendJson<Reply>("GET", url).catch(() => ({ refused: undefined }));
      if (mine !== latest) return;
      setTrouble("refused" in reply ? reply : undefined);
      if (!("refused" in reply)) onReply(reply);
      timer = setTimeout(update, everyMs);
    }
    const update = () => void ask();
    const events = ["visibilitychange", "online", "pageshow"];
    for (const event of events) window.addEventListener(event, update);
    update();
    return () => {
      latest++;
      clearTimeout(timer);
      for (const event of events) window.removeEventListener(event, update);
    };
  }, [url, everyMs]);
  return trouble;
}
