/** Stands in a fixture for a sentence, whose wording is no promise. */
export const SENTENCE = "<sentence>";

export const isRecord = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Where today's JSON breaks with a release's. An object may gain fields, and nothing else may change. */
export function departures(released, today, path = "$"): string[] {
  if (isRecord(released) && isRecord(today)) {
    return Object.keys(released).flatMap((name) =>
      departures(released[name], today[name], `${path}.${name}`),
    );
  }
  if (Array.isArray(released) && Array.isArray(today) && released.length === today.length) {
    return released.flatMap((item, index) => departures(item, today[index], `${path}[${index}]`));
  }
  const isKept = released === SENTENCE ? typeof today === "string" : released === today;
  return isKept ? [] : [`${path} was ${JSON.stringify(released)}, and is ${JSON.stringify(today)}`];
}
