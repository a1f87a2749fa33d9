import type { Message } from "../../language/message.ts";
import { DEFAULT_REDO_LIMIT } from "../nested/monitor.ts";
import { say, type MessageKey } from "./messages/index.ts";
import type { ContenderName, LabSettings } from "./names.ts";
import { THESIS_RUNS, type ThesisRow } from "./thesis.ts";

const CONTENDER_KEYS: Readonly<Record<ContenderName, MessageKey>> = {
  locking: "labProtocol.locking",
  "wait-die": "labProtocol.waitDie",
  "wound-wait": "labProtocol.woundWait",
  conservative: "labProtocol.conservative",
  timestamp: "labProtocol.timestamp",
  multiversion: "labProtocol.multiversion",
  validation: "labProtocol.validation",
  "read-committed": "labProtocol.readCommitted",
  snapshot: "labProtocol.snapshot",
  monitor: "labProtocol.monitor",
};

export const nameContender = (name: ContenderName) => say(CONTENDER_KEYS[name]);

export const summarizeLab = ({ runs, transactions, seed }: LabSettings) =>
  say("labReport.summary", { runs, transactions, seed: String(seed) });

export const sayCount = (count: number | undefined) =>
  count === undefined ? say("labReport.stopped") : say("labReport.count", { count });

export const sayPercent = (percent: number | null) =>
  percent === null ? say("labReport.stopped") : say("labReport.percent", { share: percent / 100 });

export const LAB_ASSUMPTIONS: readonly Message[] = [
  say("labReport.sameArrivals"),
  say("labReport.uniform"),
  say("labReport.noClock"),
  say("labReport.victims", { redos: DEFAULT_REDO_LIMIT }),
];

export const THESIS_ASSUMPTIONS: readonly Message[] = [
  say("labReport.thesisItems", { runs: THESIS_RUNS }),
  say("labReport.thesisTimeouts"),
  ...LAB_ASSUMPTIONS,
];

/** One size of the experiment: the thesis's figures first, then ours. */
export const thesisFigures = ({ reported, simulated }: ThesisRow) => [
  { source: say("labReport.reported"), ...reported },
  ...simulated.map(({ items, ...figures }) => ({
    source: say("labReport.simulated", { items }),
    ...figures,
  })),
];
