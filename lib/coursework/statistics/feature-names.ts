import { analysis } from "../../engine/analysis/messages/analysis.ts";
import { anomalies } from "../../engine/analysis/messages/anomalies.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { say, isMessageKey } from "../../language/catalogue.ts";
import { translationsIn, type Wording } from "../../language/message.ts";
import type { FeatureValue } from "./fairness.ts";

export function nameFeature(feature: string): Wording {
  const key = `feature.${feature}`;
  return isMessageKey(key) ? say(key) : feature;
}

/** A class of schedules or an anomaly, by the engine's name for it. */
function nameFinding(name: string): Wording | undefined {
  for (const key of [`analysis.${name}`, `anomalies.${name}`]) {
    const translations = translationsIn({ analysis, anomalies }, key);
    if (translations) return { key, translations };
  }
  return undefined;
}

/** What a group of problems has in common. `values` are in order. */
export function nameValues(kind: string, feature: string, values: readonly FeatureValue[]): Wording {
  const [value = ""] = values;
  if (feature === "shortestCycle" && values.length === 1 && value === 0) return say("fairness.none");
  if (values.length > 1) return `${value}–${values.at(-1)}`;
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return say(value ? "fairness.yes" : "fairness.no");
  if (value === "" || value === "none") return say("fairness.none");
  const offered = kindOf(kind).options?.find(({ id }) => id === feature)?.values;
  return offered?.find(({ id }) => id === value)?.label ?? nameFinding(value) ?? value;
}
