import { editIn, fieldsOf } from "@/app/_server/actions.ts";
import { jsonIn } from "@/lib/platform/http/api.ts";

/* What `CourseForm` sends, as the use cases take it. */

type Fields = ReturnType<typeof fieldsOf>;

/** Each switch that differs from the preset is a field of its own, so that an edit can send just one. */
const ruleChangesIn = (fields: Fields) =>
  Object.fromEntries(
    Object.entries(fields)
      .filter(([name]) => name.startsWith("rule."))
      .map(([name, value]) => [name.slice("rule.".length), value ? jsonIn(value) : undefined]),
  );

const BOXES = ["playground", "assistantsExtend"];

const ticksIn = (fields: Fields, names: readonly string[]) =>
  Object.fromEntries(names.map((name) => [name, fields[name] === "on"]));

export function courseIn(form: FormData) {
  const fields = fieldsOf(form);
  return { ...fields, ...ticksIn(fields, BOXES), ruleChanges: ruleChangesIn(fields) };
}

export function courseEditIn(form: FormData) {
  const { revision, changes } = editIn(form);
  const changed = BOXES.filter((name) => changes[name] !== undefined);
  return {
    revision,
    changes: { ...changes, ...ticksIn(changes, changed), ruleChanges: ruleChangesIn(changes) },
  };
}
