import * as z from "zod";
import { InputError, type InputWarning } from "../engine/errors.ts";
import { rollbackTargets } from "../engine/protocols/savepoints.ts";
import {
  PRESET_NAMES,
  resolveRules,
  ruleChangesSchema,
  type PresetName,
  type Rules,
} from "../engine/rules/rules.ts";
import { canonicalName, isName, MAX_TRANSACTION } from "../engine/schedule/names.ts";
import { transactionsOf, type Schedule, type TransactionId } from "../engine/schedule/operation.ts";
import { readSchedule } from "../engine/schedule/parse.ts";
import type { Locale } from "../language/locales.ts";
import { LIMITS, type Limits, type LimitsName } from "./limits.ts";
import { say } from "./messages.ts";
import { validated } from "./validation.ts";

export interface RequestOptions {
  /** `command-line` unless given. */
  readonly limits?: LimitsName;
  /** The language of messages and reasons. English unless given. */
  readonly locale?: Locale;
}

/** What `analyze` and `run` both take. */
export interface ScheduleRequest {
  readonly schedule: string;
  readonly preset?: PresetName;
  readonly rules?: Partial<Rules>;
  /** Transaction number to timestamp. */
  readonly timestamps?: Readonly<Record<string, number>>;
  /** Items that exist from the start, besides those that the schedule implies. */
  readonly items?: readonly string[];
}

/** An item's name in any case; gives its canonical spelling. */
export const itemSchema = z
  .string()
  .transform((name) => canonicalName(name.trim()))
  .refine(isName, { params: { expected: "name" } });

/** A transaction's number as the key of a JSON object. */
export const transactionKeySchema = z
  .string()
  .refine((key) => /^(?:0|[1-9]\d*)$/.test(key) && Number(key) <= MAX_TRANSACTION, {
    params: { expected: "transaction" },
  });

/** Extend it for more fields. An unknown field is an error, so that a misspelt one is not ignored. */
export const requestSchema = z.strictObject({
  schedule: z.string(),
  preset: z.enum(PRESET_NAMES).optional(),
  rules: ruleChangesSchema.optional(),
  timestamps: z.record(transactionKeySchema, z.int().min(1)).optional(),
  items: z.array(itemSchema).max(LIMITS["command-line"].operations).optional(),
});

/** A request after validation, in the engine's terms. */
export interface CheckedRequest<Fields = unknown> {
  readonly schedule: Schedule;
  readonly warnings: readonly InputWarning[];
  readonly preset: PresetName;
  readonly rules: Rules;
  readonly timestamps: ReadonlyMap<TransactionId, number>;
  readonly items: readonly string[];
  readonly limits: Limits;
  /** Everything as the schema gave it, for the fields that it adds. */
  readonly fields: Fields;
}

/** Throws an `InputError` for anything wrong with `input`. */
export function readRequest<Fields extends z.output<typeof requestSchema>>(
  schema: z.ZodType<Fields>,
  input: unknown,
  options: RequestOptions = {},
): CheckedRequest<Fields> {
  const limits = LIMITS[options.limits ?? "command-line"];
  const fields = validated(schema, input);
  const { preset = "standard", items = [], timestamps } = fields;
  if (items.length > limits.operations) {
    throw new InputError(say("input.tooLarge", { field: "items", limit: limits.operations }));
  }
  const { schedule, warnings } = readSchedule(fields.schedule, limits);
  // Refuses a rollback to a savepoint that does not stand.
  rollbackTargets(schedule);
  if (schedule.length > limits.transactions && transactionsOf(schedule).length > limits.transactions) {
    throw new InputError(say("input.tooManyTransactions", { limit: limits.transactions }));
  }
  return {
    schedule,
    warnings,
    preset,
    rules: resolveRules(preset, fields.rules),
    timestamps: new Map(
      timestamps && Object.entries(timestamps).map(([tx, timestamp]) => [Number(tx), timestamp]),
    ),
    items,
    limits,
    fields,
  };
}
