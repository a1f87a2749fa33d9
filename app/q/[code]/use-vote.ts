import { useEffect, useEffectEvent } from "react";
import { sendJson } from "@/app/_components/send-json.ts";
import { useTabMemory } from "@/app/_components/use-tab-memory.ts";
import type { Answer } from "@/lib/exercises/parts/part.ts";
import type { VoteResult } from "@/lib/study/quiz/voting.ts";

const RETRY_MS = 1500;

interface Sent {
  readonly round: number;
  readonly sequence: number;
  readonly answer: Answer;
  /** Unset until the server has said. */
  readonly reply?: VoteResult | { readonly refused: string };
}

/** The last vote sent from this tab. It is sent again until the server answers, also after a reload. */
export function useVote(pollId: string, memory: string) {
  const [sent, setSent] = useTabMemory<Sent | undefined>(`${memory}.sent`, undefined);
  const settle = useEffectEvent(setSent);
  useEffect(() => {
    if (!sent || sent.reply) return;
    let superseded = false;
    let timer: ReturnType<typeof setTimeout>;
    const send = () =>
      void sendJson<VoteResult>("PUT", `/api/polls/${pollId}/vote`, sent).then(
        (reply) => superseded || settle({ ...sent, reply }),
        () => superseded || (timer = setTimeout(send, RETRY_MS)),
      );
    send();
    return () => {
      superseded = true;
      clearTimeout(timer);
    };
  }, [pollId, sent]);
  return [sent, setSent] as const;
}
