import * as z from "zod";
import { withAsks } from "../../exercises/asks/ask.ts";
import { kindOf } from "../../exercises/kinds/index.ts";
import type { Variant } from "../../exercises/variant.ts";
import { found, parseInput } from "../../platform/refusal.ts";
import { requireCurrent, revisionOf } from "../../platform/revision.ts";
import { authoredIn, designOf, settingsWithAsk } from "../questions/plan.ts";

export const keyOrderSchema = z.object({
  askIndex: z.int().min(0).default(0),
  right: z.array(z.string()),
  /** Of the key that the instructor was looking at. */
  revision: z.string().optional(),
});

export type KeyOrder = z.infer<typeof keyOrderSchema>;

/** What a new key would make of a question and of its problems. Undefined if it is the key already. */
export function planKeyChange(question: unknown, order: KeyOrder) {
  const ask = found(designOf(question).asks[order.askIndex]);
  const authoring = found(kindOf(ask.kind).authoring);
  const withKey = (problem: unknown) => parseInput(authoring.schema, authoring.withKey(problem, order.right));
  const written = authoredIn(ask);
  const from = [...authoring.keyOf(written).right];
  if (order.revision !== undefined) requireCurrent({ revision: order.revision }, revisionOf(from));
  const corrected = withKey(written);
  const to = [...authoring.keyOf(corrected).right];
  if (from.join("\n") === to.join("\n")) return undefined;
  return {
    from,
    to,
    settings: settingsWithAsk(question, order.askIndex, { [authoring.setting]: corrected }),
    rewrite: (variant: Variant): Variant =>
      withAsks(variant, ({ problem }, index) =>
        index === order.askIndex ? { problem: withKey(problem) } : {},
      ),
  };
}
