import type { ListQuery } from "@/lib/access/lists.ts";
import type { Scope } from "@/lib/coursework/statistics/scope.ts";
import type { SelectionQuery } from "@/lib/coursework/statistics/selection.ts";
import type { TableName } from "@/lib/coursework/statistics/tables.ts";

type Query = Readonly<Record<string, string | number | undefined>>;

export function withQuery(path: string, query: Query): string {
  const set = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return set.length > 0 ? `${path}?${new URLSearchParams(set)}` : path;
}

/** Reads back what the addresses below carry. */
export const scopeIn = (courseId: string, query: ListQuery): Scope => ({
  courseId,
  assignmentId: query.assignment || undefined,
  section: query.section || undefined,
});

const within = ({ courseId, assignmentId, section }: Scope, path: string, query: Query = {}) =>
  withQuery(`/courses/${courseId}/statistics/${path}`, { assignment: assignmentId, section, ...query });

export const submissionsHref = (scope: Scope, selection: SelectionQuery = {}) =>
  within(scope, "submissions", selection);
export const exampleHref = (scope: Scope, misconceptionId: string) =>
  within(scope, `misconceptions/${misconceptionId}`);
export const tableHref = (scope: Scope, table: TableName) => within(scope, "csv", { table });

const chartsHref = ({ courseId, assignmentId, section }: Scope) =>
  withQuery(assignmentId ? `/assignments/${assignmentId}/results` : `/courses/${courseId}/statistics`, {
    section,
  });

/** The way back to the charts that led here. */
export const trailOf = (scope: Scope, courseTitle: string, chartsTitle: string) => [
  { href: `/courses/${scope.courseId}`, label: courseTitle },
  { href: chartsHref(scope), label: chartsTitle },
];
