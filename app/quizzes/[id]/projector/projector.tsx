"use client";

import { useTranslations } from "next-intl";
import { useState } from "react";
import { ActionButton, type Outcome } from "@/app/_components/forms/form.tsx";
import { Link } from "@/app/_components/link.tsx";
import { sendJson } from "@/app/_components/send-json.ts";
import { usePolling } from "@/app/_components/use-polling.ts";
import { useTabMemory } from "@/app/_components/use-tab-memory.ts";
import { Segments } from "@/app/assignments/_editor/controls.tsx";
import type { Move } from "@/lib/study/quiz/conduct.ts";
import type { Projection, Screen, ShownPoll } from "@/lib/study/quiz/projector.ts";
import { Fitted } from "./fitted.tsx";
import { CountAndCode, Lobby, OutOfReach, shortly, type Invitation } from "./invitation.tsx";
import { Question } from "./question.tsx";
import { Solution } from "./solution.tsx";
import { Votes } from "./votes.tsx";

const REFRESH_MS = 1000;

type Side = "code" | "question" | "votes" | "solution";

/** The last is the one that a new phase opens on. */
function sidesOf(poll: ShownPoll | undefined): Side[] {
  if (!poll) return ["code"];
  if (!poll.outcome) return ["code", "question"];
  const replays = poll.phase === "revealed" && poll.outcome.key.replays.length > 0;
  return replays ? ["code", "question", "votes", "solution"] : ["code", "question", "votes"];
}

function Moves({
  screen: { poll, next, ended },
  make,
}: {
  screen: Screen;
  make: (move: Move) => Promise<Outcome>;
}) {
  const t = useTranslations("quizRoom");
  const mayRepeat = poll?.phase === "closed" && poll.round === 1 && !ended;
  const button = (move: Move, label: string, primary: boolean, confirm?: string) => (
    <ActionButton
      key={move.move}
      action={() => make(move)}
      confirm={confirm}
      className={`button button-small ${primary ? "button-primary" : ""}`}
    >
      {label}
    </ActionButton>
  );
  if (poll?.phase === "voting")
    return button({ move: "close", pollId: poll.id, round: poll.round }, t("close"), true);
  return [
    mayRepeat && button({ move: "again", pollId: poll.id }, t("again"), true),
    poll?.phase === "closed" && button({ move: "reveal", pollId: poll.id }, t("reveal"), !mayRepeat),
    next &&
      !ended &&
      button(
        { move: "show", pollId: next.id },
        t("next", { number: next.number }),
        poll?.phase !== "closed",
        next.warning,
      ),
  ];
}

interface Props {
  quizId: string;
  initial: Projection & { screen: Screen };
  invitation: Invitation;
}

export function Projector({ quizId, initial, invitation }: Props) {
  const t = useTranslations("quizRoom");
  const path = `/quizzes/${quizId}/projector/state`;
  const [{ stamp, votes, screen }, setProjection] = useState(initial);
  const take = (reply: Projection) =>
    setProjection((last) => ({ ...reply, screen: reply.screen ?? last.screen }));
  const trouble = usePolling<Projection>(`${path}?stamp=${stamp}`, REFRESH_MS, (reply) => {
    if (reply.screen || reply.stamp === stamp) take(reply);
  });
  const { poll } = screen;
  const sides = sidesOf(poll);
  const moment = `${poll?.id}.${poll?.round}.${poll?.phase}`;
  const [chosen, choose] = useTabMemory<{ side?: Side; named?: boolean }>(
    `interleave.projector.${moment}`,
    {},
  );
  const side = chosen.side ?? sides.at(-1) ?? "code";
  const named = poll?.phase === "revealed" || chosen.named === true;

  async function make(move: Move): Promise<Outcome> {
    const reply = await sendJson<Projection>("POST", path, move);
    if ("refused" in reply) return reply;
    take(reply);
    return {};
  }

  return (
    <div data-projector className="fixed inset-0 flex flex-col gap-3 bg-paper px-4 pt-3 pb-2 md:px-8">
      <div className="flex flex-wrap items-baseline justify-between gap-x-6 text-muted md:text-2xl">
        <h1 className="font-sans text-[length:inherit] font-semibold tracking-normal">
          {poll && side !== "code" ? t("number", { number: poll.number }) : screen.title}
          {side !== "code" && poll?.round === 2 && ` · ${t("round-2")}`}
        </h1>
        {trouble ? (
          <p role="alert" className="text-bad">
            {trouble.refused ?? t("offline")}
          </p>
        ) : screen.ended ? (
          <p>{t("wait-ended")}</p>
        ) : (
          side !== "code" &&
          (poll?.outcome ? (
            <p>{`${shortly(invitation.door)}/${invitation.code}`}</p>
          ) : (
            <OutOfReach door={invitation.door} />
          ))
        )}
      </div>
      {!poll || side === "code" ? (
        <Lobby {...invitation} />
      ) : (
        <div className="flex min-h-0 grow flex-col gap-x-8 gap-y-2 md:flex-row">
          <Fitted key={`${moment}.${side}.${named}`}>
            {side === "question" && <Question question={poll.question} />}
            {side === "votes" && poll.outcome && <Votes poll={poll} outcome={poll.outcome} named={named} />}
            {side === "solution" && poll.outcome && <Solution replays={poll.outcome.key.replays} />}
          </Fitted>
          {poll.phase === "voting" && <CountAndCode {...invitation} votes={votes} />}
        </div>
      )}
      <div className="flex flex-wrap items-center gap-2 border-t pt-2 md:[zoom:0.85]">
        <Link href={`/quizzes/${quizId}`} className="button button-small">
          {t("manage")}
        </Link>
        {sides.length > 1 && (
          <Segments
            label={t("sides")}
            value={side}
            choices={sides.map((value) => ({ value, label: t(`side-${value}`) }))}
            onChange={(to) => choose({ ...chosen, side: to })}
          />
        )}
        <span className="grow" />
        {poll?.phase === "closed" && (
          <button
            type="button"
            aria-pressed={named}
            className="button button-small aria-pressed:bg-accent-wash"
            onClick={() => choose({ side: "votes", named: !named })}
          >
            {t("name")}
          </button>
        )}
        <Moves screen={screen} make={make} />
      </div>
    </div>
  );
}
