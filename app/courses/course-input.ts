import { fieldsOf } from "@/app/_server/actions.ts";
import { jsonIn } from "@/lib/platform/http/api.ts";

/** What `CourseForm` sends, as the use cases take it. */
export function courseIn(form: FormData) {
  const fields = fieldsOf(form);
  return { ...fields, playground: fields.playground === "on", ruleChanges: jsonIn(fields.ruleChanges) };
}
