import { say, type MessageKey } from "../../language/catalogue.ts";
import type { Message } from "../../language/message.ts";
import type { Figure } from "./item-analysis.ts";

export interface Reading {
  readonly value: number | null;
  readonly text: Message;
  readonly concern: boolean;
}

/** From the top down: the least value that earns each reading. */
const SCALES = {
  facility: [
    { from: 0.9, key: "reading.veryEasy" },
    { from: 0.7, key: "reading.easy" },
    { from: 0.35, key: "reading.aboutRight" },
    { from: 0.2, key: "reading.hard" },
    { from: -Infinity, key: "reading.veryHard", concern: true },
  ],
  discrimination: [
    { from: 0.5, key: "reading.separatesWell" },
    { from: 0.3, key: "reading.separates" },
    { from: 0, key: "reading.separatesLittle" },
    { from: -Infinity, key: "reading.backwards", concern: true },
  ],
  efficiency: [
    { from: 0.5, key: "reading.efficient" },
    { from: 0, key: "reading.inefficient" },
    { from: -Infinity, key: "reading.counterproductive", concern: true },
  ],
  alpha: [
    { from: 0.75, key: "reading.consistent" },
    { from: 0.64, key: "reading.fairlyConsistent" },
    { from: -Infinity, key: "reading.inconsistent" },
  ],
} satisfies Record<string, { from: number; key: MessageKey; concern?: true }[]>;

const FEWEST_TO_JUDGE = 10;

/** A figure in plain words. It is judged as it is shown, to two places, so the words never contradict the number. */
export function readingOf(scale: keyof typeof SCALES, figure: Figure, students: number): Reading {
  const { value } = figure;
  if (figure.value === null) return { value, text: say(`reading.${figure.lack}`), concern: false };
  const shown = Math.round(figure.value * 100) / 100;
  const step = SCALES[scale].find(({ from }) => shown >= from);
  if (!step || students < FEWEST_TO_JUDGE)
    return { value, text: say("reading.tooFewToJudge"), concern: false };
  return { value, text: say(step.key), concern: "concern" in step };
}
