import { findAnomalies, type Anomaly } from "../../../../engine/analysis/anomalies/index.ts";
import { historyOf } from "../../../../engine/analysis/history.ts";
import type { Rules } from "../../../../engine/rules/rules.ts";
import type { Schedule } from "../../../../engine/schedule/operation.ts";

export function anomaliesIn(schedule: Schedule, rules: Rules, among: readonly string[]): Anomaly[] {
  return findAnomalies(historyOf(schedule), rules).filter(({ name }) => among.includes(name));
}
