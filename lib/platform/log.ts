import { stripVTControlCharacters } from "node:util";
import { pino, type DestinationStream, type Logger } from "pino";
import { safeText, safeValue } from "./log-safety.ts";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export function createLog(level: (typeof LOG_LEVELS)[number], destination: DestinationStream): Logger {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }), log: (fields) => safeValue(fields) as typeof fields },
      // The formatter has already dealt with `err`. Given an error alone, pino takes its message for `msg`.
      serializers: { err: (safe: unknown) => safe, msg: (text: unknown) => safeValue(text) },
    },
    destination,
  );
}

/** One JSON object a line on standard error, which leaves standard output to what people read. */
export const log = createLog(
  LOG_LEVELS.find((level) => level === process.env.INTERLEAVE_LOG_LEVEL) ?? "info",
  process.stderr,
);

/** Next and other libraries print errors whole, and notes that nobody needs. This sends them through the log. Returns the way to undo it. */
export function captureConsole(into: Logger = log): () => void {
  const { error, warn, log: print } = console;
  console.log = (...args: unknown[]) =>
    into.debug(safeText(stripVTControlCharacters(args.filter((arg) => typeof arg === "string").join(" "))));
  for (const level of ["error", "warn"] as const) {
    console[level] = (...args: unknown[]) => {
      const text = stripVTControlCharacters(args.filter((arg) => typeof arg === "string").join(" "));
      const err = args.find((arg) => arg instanceof Error);
      into[level]({ err }, safeText(text.replace(/^\s*[⨯⚠]/, "")) || "an error was not handled");
    };
  }
  return () => Object.assign(console, { error, warn, log: print });
}
