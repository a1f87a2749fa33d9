import { item, txs, type Message, type Wording } from "../../../language/message.ts";
import type { AnalysisRules } from "../../rules/groups/analysis.ts";
import type { Schedule } from "../../schedule/operation.ts";
import type { Anomaly, AnomalyName } from "../anomalies/index.ts";
import { say } from "../messages/index.ts";
import { explainCycle } from "./precedence.ts";
import { cycleValues, opAt, pairValues, txAt } from "./wording.ts";

const hasBroadReading = (name: AnomalyName) => name === "non-repeatable-read" || name === "phantom";

export function nameAnomaly(name: AnomalyName): Message {
  return say(`anomalies.${name}`);
}

export function defineAnomaly(name: AnomalyName, rules: Pick<AnalysisRules, "anomalyReading">): Message {
  const broad = rules.anomalyReading === "broad" && hasBroadReading(name);
  return say(broad ? `anomalies.${name}-broad` : `anomalies.${name}-definition`);
}

/** The sentences name a witness's parts by their place in it: `op1`, its transaction `tx1`, `item1`. */
export function numberedValues(schedule: Schedule, { operations, items }: Anomaly): Record<string, Wording> {
  const values: Record<string, Wording> = {};
  operations.forEach((at, index) => {
    values[`op${index + 1}`] = opAt(schedule, at);
    values[`tx${index + 1}`] = txAt(schedule, at);
  });
  items.forEach((name, index) => (values[`item${index + 1}`] = item(name)));
  return values;
}

export function explainAnomaly(schedule: Schedule, anomaly: Anomaly): Message[] {
  const { name, operations, cycle = [], readOnly = [] } = anomaly;
  if (name === "circular-information-flow") {
    return [
      ...cycle.map((edge) => say(`anomalies.${name}-edge`, pairValues(schedule, edge))),
      say(`anomalies.${name}-witness`, cycleValues(cycle)),
    ];
  }
  if (name === "read-only-anomaly") {
    const closing = say(`anomalies.${name}-witness`, { readers: txs(readOnly), count: readOnly.length });
    return [...explainCycle(schedule, cycle), closing];
  }
  const onlyPossible = hasBroadReading(name) && operations.length === 2;
  return [
    say(
      onlyPossible ? `anomalies.${name}-possible` : `anomalies.${name}-witness`,
      numberedValues(schedule, anomaly),
    ),
  ];
}
