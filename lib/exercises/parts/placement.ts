import { MOST_PLACED, placedId, placedOf } from "../../browser/placement.ts";
import { idList, idsOf } from "./options.ts";
import type { AnswerType, PlacementPart } from "./part.ts";

/** Every option in every gap, in the order of the gaps. */
export function possiblePlacings({ steps, groups }: PlacementPart): string[] {
  const options = groups.flatMap((group) => idsOf(group.options));
  return Array.from({ length: steps.length + 1 }, (_, gap) =>
    options.map((option) => placedId({ gap, option })),
  ).flat();
}

const inOrder = (ids: readonly string[]) =>
  ids.map(placedOf).every(({ gap }, index, all) => gap >= (all[index - 1]?.gap ?? 0));

const same = (one: readonly string[], other: readonly string[]) => one.join(" ") === other.join(" ");

/** Marks against one placement. A kind with several right ones marks this part itself. */
export const placement: AnswerType<PlacementPart, readonly string[]> = {
  schema: idList.max(MOST_PLACED),
  fits(part, given) {
    const possible = possiblePlacings(part);
    return given.every((id) => possible.includes(id)) && inOrder(given);
  },
  mark: (_part, given, right) => ({ score: same(given, right) ? 1 : 0 }),
  firstDifference: (part, one, other) => (same(one, other) ? undefined : part.label),
};
