import * as z from "zod";
import type { Operation, Schedule, TransactionId } from "../../engine/schedule/operation.ts";
import { op, tx } from "../../language/message.ts";
import { say } from "../messages/index.ts";
import type { Option } from "./part.ts";

export const YES_NO: readonly Option[] = [
  { id: "yes", label: say("common.yes") },
  { id: "no", label: say("common.no") },
];

export const yesOrNo = (truth: boolean) => (truth ? "yes" : "no");

export function transactionOptions(ids: readonly TransactionId[]): Option[] {
  return ids.map((id) => ({ id: String(id), label: tx(id) }));
}

/** Operations by their position. The step's number tells apart two that look alike. */
export function stepOptions(
  schedule: Schedule,
  offered: (operation: Operation) => boolean = () => true,
): Option[] {
  return schedule.flatMap((operation, at) =>
    offered(operation)
      ? [{ id: String(at), label: say("common.step", { operation: op(operation), step: at + 1 }) }]
      : [],
  );
}

export const idsOf = (options: readonly { readonly id: string }[]) => options.map((option) => option.id);

export const idList = z.array(z.string());

/** Each at most once. */
export const areSomeOf = (ids: readonly string[], chosen: readonly string[]) =>
  chosen.every((id) => ids.includes(id)) && new Set(chosen).size === chosen.length;
