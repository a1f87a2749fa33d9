import { repeat } from "../../platform/background.ts";
import { finishExpiredExams } from "./finish.ts";

const PAUSE_MS = 5000;

/** Marks expired exams that nobody is looking at. Every app process may run one. Returns what stops it. */
export const startExamSweep = () =>
  repeat("marking expired exams", PAUSE_MS, (signal) => finishExpiredExams({}, new Date(), signal));
