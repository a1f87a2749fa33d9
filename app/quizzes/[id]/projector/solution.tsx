import { useTranslations } from "next-intl";
import { useState } from "react";
import { StepperView } from "@/app/_components/stepper/stepper.tsx";
import type { WordedKey } from "@/lib/study/quiz/posing.ts";

/** A question with several asks has a replay for each. */
export function Solution({ replays }: Pick<WordedKey, "replays">) {
  const t = useTranslations("quizRoom");
  const [{ ask, index }, setPlace] = useState({ ask: 0, index: replays[0]?.opensAt ?? 0 });
  const shown = replays[ask];
  if (!shown) return null;
  return (
    <StepperView replay={shown.replay} index={index} onGo={(to) => setPlace({ ask, index: to })}>
      {replays.length > 1 && (
        <button
          type="button"
          className="button button-small"
          onClick={() => setPlace({ ask: (ask + 1) % replays.length, index: 0 })}
        >
          {t("nextReplay", { number: ((ask + 1) % replays.length) + 1, count: replays.length })}
        </button>
      )}
    </StepperView>
  );
}
