import { placeOf } from "../../exercises/asks/ids.ts";
import type { FeatureValue } from "../../exercises/kind.ts";
import { say } from "../../language/catalogue.ts";
import { list, type Wording } from "../../language/message.ts";
import { asksIn } from "./asks.ts";
import type { Question } from "./scope.ts";

/** The feature may come from an address, or from a profile that an older release stored. */
function featureOf(question: Question, idInQuestion: string) {
  const { askIndex, id } = placeOf(idInQuestion);
  const asks = asksIn(question);
  const ask = asks[askIndex];
  const names = ask?.kind.featureNames ?? {};
  return {
    ask: asks.length > 1 ? ask?.title : undefined,
    named: Object.hasOwn(names, id) ? names[id] : undefined,
    offered: ask?.kind.options?.find((option) => option.id === id)?.values,
  };
}

export function nameFeature(question: Question, feature: string): Wording {
  const { ask, named } = featureOf(question, feature);
  const name = named?.name ?? feature;
  return ask ? list([ask, ": ", name], "none") : name;
}

/** What a group of problems has in common. `values` are in order. */
export function nameValues(question: Question, feature: string, values: readonly FeatureValue[]): Wording {
  const [value = ""] = values;
  if (values.length > 1) return `${value}–${values.at(-1)}`;
  const { named, offered } = featureOf(question, feature);
  const ownName = named?.values?.get(value);
  if (ownName !== undefined) return ownName;
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return say(value ? "fairness.yes" : "fairness.no");
  if (value === "" || value === "none") return say("fairness.none");
  return offered?.find(({ id }) => id === value)?.label ?? value;
}
