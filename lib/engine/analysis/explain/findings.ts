import type { Message } from "../../../language/message.ts";
import type { AnalysisRules } from "../../rules/groups/analysis.ts";
import { PROPERTIES, verdictsOf, type Analysis } from "../analyze.ts";
import { say } from "../messages/index.ts";
import { LOCK_PROPERTIES } from "../written-locks.ts";
import { explainAnomaly, nameAnomaly } from "./anomalies.ts";
import { explainCascade } from "./recovery.ts";
import { explainVerdicts } from "./verdicts.ts";
import { explainLockProperty } from "./written-locks.ts";

export interface Finding {
  readonly name: Message;
  /** For a property: whether it holds, or null if that is not known. */
  readonly holds?: boolean | null;
  readonly reasons: readonly Message[];
}

export const titleOf = ({ name, holds }: Finding) =>
  holds === undefined ? name : say("findings.verdict", { property: name, holds: String(holds) });

/** Every verdict, cascade and anomaly of an analysis, each with its reasons. */
export function findingsOf(analysis: Analysis, rules: AnalysisRules): Finding[] {
  const { schedule, locks, cascades, anomalies } = analysis;
  const verdicts = verdictsOf(analysis);
  const reasons = explainVerdicts(analysis);
  return [
    ...PROPERTIES.map((property) => ({
      name: say(`analysis.${property}`),
      holds: verdicts[property],
      reasons: reasons[property],
    })),
    ...(locks
      ? LOCK_PROPERTIES.map((property) => ({
          name: say("findings.locks", { property: say(`writtenLocks.${property}`) }),
          holds: !locks[property],
          reasons: [explainLockProperty(schedule, locks, property, rules)],
        }))
      : []),
    ...cascades.listed.map((cascade) => ({
      name: say("findings.cascade"),
      reasons: explainCascade(schedule, cascade),
    })),
    ...anomalies.map((anomaly) => ({
      name: say("findings.anomaly", { name: nameAnomaly(anomaly.name) }),
      reasons: explainAnomaly(schedule, anomaly),
    })),
    ...(anomalies.length === 0 ? [{ name: say("findings.noAnomalies"), reasons: [] }] : []),
  ];
}
