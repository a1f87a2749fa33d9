import * as z from "zod";
import { excerpt, InputError } from "../engine/errors.ts";
import { MAX_NAME_LENGTH } from "../engine/schedule/names.ts";
import { nearest } from "../engine/schedule/spelling.ts";
import { say } from "./messages.ts";

/** The switches that a request's `rules` takes. They are read off its schema, as each subject has its own. */
function switchesIn(schema: z.ZodType): string[] {
  let rules: unknown = schema instanceof z.ZodObject && schema.shape.rules;
  while (rules instanceof z.ZodOptional || rules instanceof z.ZodDefault) rules = rules.unwrap();
  return rules instanceof z.ZodObject ? Object.keys(rules.shape) : [];
}

function unknownKey(key: string, field: string, schema: z.ZodType): InputError {
  if (field !== "rules")
    return new InputError(say("input.unknownField", { field: excerpt(field ? `${field}.${key}` : key) }));
  const known = switchesIn(schema);
  const guess = nearest(key, known);
  return guess
    ? new InputError(say("input.misspeltSwitch", { name: excerpt(key), guess }))
    : new InputError(say("input.unknownSwitch", { name: excerpt(key), known: known.join(", ") }));
}

function errorFor(issue: z.core.$ZodIssue, schema: z.ZodType): InputError {
  const field = excerpt(issue.path.map(String).join("."));
  const wrongType = (expected: unknown) =>
    new InputError(say("input.wrongType", { field, expected: String(expected), length: MAX_NAME_LENGTH }));
  switch (issue.code) {
    case "unrecognized_keys":
      return unknownKey(issue.keys[0] ?? "", field, schema);
    case "invalid_value":
      return new InputError(say("input.wrongValue", { field, allowed: issue.values.map(String).join(", ") }));
    case "invalid_type":
      if (!field) return new InputError(say("input.notAnObject", { field: "schedule" }));
      return issue.input === undefined
        ? new InputError(say("input.missingField", { field }))
        : wrongType(issue.expected);
    case "invalid_key":
      return errorFor({ ...(issue.issues[0] ?? { code: "custom", message: "" }), path: issue.path }, schema);
    case "too_small":
      return new InputError(say("input.tooSmall", { field, limit: Number(issue.minimum) }));
    case "too_big":
      return new InputError(say("input.tooLarge", { field, limit: Number(issue.maximum) }));
    case "custom":
      return wrongType(issue.params?.expected);
    default:
      return wrongType("other");
  }
}

/** Parses with `schema`, and turns its first complaint into an error that can be said in any language. */
export function validated<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  // An option slows every parse, and only a complaint needs this one.
  const first = schema.safeParse(input);
  const result = first.success ? first : schema.safeParse(input, { reportInput: true });
  if (result.success) return result.data;
  const { issues } = result.error;
  // A misspelt field also shows as a missing one, and the misspelling is the cause.
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  throw issue ? errorFor(issue, schema) : result.error;
}
