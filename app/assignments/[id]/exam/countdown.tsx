import { useTranslations } from "next-intl";

const WARN_AT_MINUTES = [1, 5];

const twoDigits = (value: number) => String(value).padStart(2, "0");

export function Countdown({ seconds }: { seconds: number }) {
  const t = useTranslations("sitting");
  const hours = Math.floor(seconds / 3600);
  const minutes = Math.floor(seconds / 60) % 60;
  const digits = `${hours > 0 ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
  const warning = WARN_AT_MINUTES.find((limit) => seconds <= limit * 60);
  return (
    <p className="flex items-baseline gap-2">
      <span className="note max-sm:sr-only">{t("timeLeft")}</span>
      <span role="timer" className={`text-xl font-semibold tabular-nums ${warning ? "text-bad" : ""}`}>
        {digits}
      </span>
      {/* A screen reader hears two warnings, not every second. */}
      <span role="status" className="sr-only">
        {warning && seconds > 0 && t("warning", { minutes: warning })}
      </span>
    </p>
  );
}
