import type { FeatureName, FeatureValue } from "../../exercises/kind.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import { say } from "../../language/catalogue.ts";
import type { Wording } from "../../language/message.ts";

/** The feature may come from an address, or from a profile that an older release stored. */
function featureOf(kind: string, feature: string): FeatureName | undefined {
  const { featureNames } = kindOf(kind);
  return Object.hasOwn(featureNames, feature) ? featureNames[feature] : undefined;
}

export const nameFeature = (kind: string, feature: string): Wording =>
  featureOf(kind, feature)?.name ?? feature;

/** What a group of problems has in common. `values` are in order. */
export function nameValues(kind: string, feature: string, values: readonly FeatureValue[]): Wording {
  const [value = ""] = values;
  if (values.length > 1) return `${value}–${values.at(-1)}`;
  const named = featureOf(kind, feature)?.values?.get(value);
  if (named !== undefined) return named;
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return say(value ? "fairness.yes" : "fairness.no");
  if (value === "" || value === "none") return say("fairness.none");
  const offered = kindOf(kind).options?.find(({ id }) => id === feature)?.values;
  return offered?.find(({ id }) => id === value)?.label ?? value;
}
