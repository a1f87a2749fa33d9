import { idsOf, areSomeOf, idList } from "./options.ts";
import type { AnswerType, Credit, SetPart } from "./part.ts";

/**
 * The share of the right members that were chosen, less a share for each wrong one, of which `fatal` cost everything.
 * Choosing everything and choosing nothing both earn zero, unless that is the answer.
 */
export function markSelection(
  all: readonly string[],
  given: readonly string[],
  right: readonly string[],
  fatal = Infinity,
): Credit {
  const missed = right.filter((id) => !given.includes(id));
  const extra = given.filter((id) => !right.includes(id));
  const slips = [...missed, ...extra];
  if (slips.length === 0) return { score: 1 };
  const found = right.length === 0 ? 0 : 1 - missed.length / right.length;
  const overreach = extra.length === 0 ? 0 : extra.length / Math.min(fatal, all.length - right.length);
  return { score: Math.max(0, found - overreach), slips };
}

/** Where few options are right, scattered ticks would find them cheaply. So a wrong tick costs nearly what a right one earns. */
export const markTicks = (all: readonly string[], given: readonly string[], right: readonly string[]) =>
  markSelection(all, given, right, right.length + 1);

export const inOneOnly = (one: readonly string[], other: readonly string[]) => [
  ...other.filter((id) => !one.includes(id)),
  ...one.filter((id) => !other.includes(id)),
];

export const set: AnswerType<SetPart, readonly string[]> = {
  schema: idList,
  fits: (part, given) => areSomeOf(idsOf(part.options), given),
  mark: (part, given, right) => markTicks(idsOf(part.options), given, right),
  firstDifference: (part, one, other) =>
    part.options.find(({ id }) => one.includes(id) !== other.includes(id))?.label,
  differences: (_part, one, other) => inOneOnly(one, other),
  entries: ({ options }) => options.length,
};
