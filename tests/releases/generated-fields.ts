import { isRecord } from "./departures.ts";

const typeOf = (value) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

/** The keys of these are items, which are one problem's data and not its fields. */
const BY_ITEM = ["problem.parents", "problem.versions"];

/** A path and a type for the value and for everything in it. Keys that are data all become `*`. */
function typesIn(value, path): [string, string][] {
  const entries = Array.isArray(value) || isRecord(value) ? Object.entries(value) : [];
  const isData = (key) => /^\d+$/.test(key) || BY_ITEM.includes(path);
  const inner = entries.flatMap(([key, item]) => typesIn(item, `${path}.${isData(key) ? "*" : key}`));
  return [[path, typeOf(value)], ...inner];
}

function fieldsOfLine({ problem, solution, ...others }): [string, string][] {
  const typed = (record, prefix) =>
    Object.entries(record).map(([name, value]) => [prefix + name, typeOf(value)]);
  // Below a part's id, a solution's keys are the rows of one problem.
  return [...typed(others, ""), ...typesIn(problem, "problem"), ...typed(solution, "solution.")];
}

/** The fields of some lines of `generate --json --answers`: their types, and which are in every line. */
export function fieldsOf(lines) {
  const fieldsByLine = lines.map(fieldsOfLine);
  const types: Record<string, string[]> = {};
  for (const [path, type] of fieldsByLine.flat()) types[path] = [...new Set(types[path]).add(type)].sort();
  const isInEveryLine = (path) => fieldsByLine.every((fields) => fields.some(([other]) => other === path));
  return { types, always: Object.keys(types).filter(isInEveryLine) };
}

/** A better generator may use an optional field more or less often, so those are held only to their types. */
export function fieldDepartures(released, today): string[] {
  const missing = released.always.filter((path) => !today.always.includes(path));
  const retyped = Object.keys(released.types).filter((path) =>
    today.types[path]?.some((type) => !released.types[path].includes(type)),
  );
  return [
    ...missing.map((path) => `${path} is missing`),
    ...retyped.map((path) => `${path} was ${released.types[path]}, and is ${today.types[path]}`),
  ];
}
