import { useTranslations } from "next-intl";

export interface Invitation {
  /** The address at which the code can be typed. */
  readonly door: string;
  readonly code: string;
  readonly qr: { readonly size: number; readonly path: string };
}

const LOCAL = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/;

export const shortly = (address: string) => address.replace(/^https?:\/\//, "");

/** Black on white in either theme, as some cameras read nothing else. */
function QrCode({ door, code, qr, className }: Invitation & { className: string }) {
  const t = useTranslations("quizRoom");
  return (
    <svg
      role="img"
      aria-label={t("qr", { address: `${door}/${code}` })}
      viewBox={`0 0 ${qr.size} ${qr.size}`}
      shapeRendering="crispEdges"
      className={`aspect-square rounded-lg bg-white ${className}`}
    >
      <path d={qr.path} fill="black" />
    </svg>
  );
}

export function OutOfReach({ door }: Pick<Invitation, "door">) {
  const t = useTranslations("quizRoom");
  return LOCAL.test(door) && <p className="text-base text-warn">{t("localOnly")}</p>;
}

export function Lobby(invitation: Invitation) {
  const t = useTranslations("quizRoom");
  const { door, code } = invitation;
  return (
    <div className="flex min-h-0 grow flex-col items-center justify-center gap-x-8 gap-y-4 md:flex-row">
      <QrCode {...invitation} className="w-[min(72vh,46vw)] shrink-0" />
      <div className="max-w-full space-y-3 text-center md:max-w-[42vw]">
        <p className="font-serif text-3xl font-semibold md:text-6xl">{t("scan")}</p>
        <p className="text-xl text-muted md:text-3xl">{t("goTo")}</p>
        <p className="text-2xl font-semibold wrap-anywhere md:text-5xl">{shortly(door)}</p>
        <p data-code className="font-mono text-4xl font-bold tracking-widest md:text-8xl">
          {code}
        </p>
        <OutOfReach door={door} />
      </div>
    </div>
  );
}

export function CountAndCode({ votes, ...invitation }: Invitation & { votes: number }) {
  const t = useTranslations("quizRoom");
  return (
    <div className="flex shrink-0 items-center justify-around gap-3 text-center md:w-[22vw] md:flex-col">
      <p role="status" className="text-3xl">
        <span data-count className="block font-serif text-5xl font-semibold tabular-nums md:text-9xl">
          {votes}
        </span>{" "}
        {t("answers", { count: votes })}
      </p>
      <div className="min-w-0 md:w-full">
        <QrCode {...invitation} className="mx-auto w-24 md:w-[min(22vw,40vh)]" />
        <p className="mt-1 font-semibold wrap-anywhere md:text-2xl">{shortly(invitation.door)}</p>
        <p data-code className="font-mono font-bold tracking-widest md:text-5xl">
          {invitation.code}
        </p>
      </div>
    </div>
  );
}
