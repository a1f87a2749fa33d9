import type { AnalysisRules } from "../../rules/groups/analysis.ts";
import type { History } from "../history.ts";
import { precedenceOf, type Precedence } from "../precedence.ts";
import { circularInformationFlow, readOnlyAnomaly } from "./cycles.ts";
import { abortedRead, dirtyRead, dirtyWrite, intermediateRead } from "./dirty.ts";
import { nonRepeatableRead, phantom } from "./rereads.ts";
import { lostUpdate, readSkew, writeSkew } from "./updates.ts";
import { ANOMALY_NAMES, type Anomaly, type AnomalyName, type AnomalyWitness } from "./witness.ts";

export { ANOMALY_NAMES, type Anomaly, type AnomalyName };

type AnomalyRules = Pick<AnalysisRules, "abortedInGraph" | "anomalyReading">;
type Detector = (history: History, rules: AnomalyRules, precedence: Precedence) => AnomalyWitness | undefined;

const DETECTORS: Record<AnomalyName, Detector> = {
  "aborted-read": abortedRead,
  "circular-information-flow": (history, rules, precedence) =>
    circularInformationFlow(history, precedence, rules),
  "dirty-read": dirtyRead,
  "dirty-write": dirtyWrite,
  "intermediate-read": intermediateRead,
  "lost-update": lostUpdate,
  "non-repeatable-read": nonRepeatableRead,
  phantom,
  "read-only-anomaly": (history, _rules, precedence) => readOnlyAnomaly(history, precedence),
  "read-skew": readSkew,
  "write-skew": (history, _rules, precedence) => writeSkew(history, precedence),
};

/** One instance of each anomaly that is present, sorted by name. */
export function findAnomalies(
  history: History,
  rules: AnomalyRules,
  precedence = precedenceOf(history, rules),
): Anomaly[] {
  const found: Anomaly[] = [];
  for (const name of ANOMALY_NAMES) {
    const witness = DETECTORS[name](history, rules, precedence);
    if (witness) found.push({ name, ...witness });
  }
  return found;
}
