/* The order of every list of people or sections. A database's own order depends on how it was installed. */

// Spanish orders English names as English does, and puts ñ after n.
const collator = new Intl.Collator("es", { numeric: true });

/** Accents and case only break ties, and "Group 2" comes before "Group 10". */
export const compareNames = (a: string, b: string) => collator.compare(a, b);

interface Named {
  readonly id: string;
  readonly name: string;
}

/** Namesakes go by id, so that they keep their places from one page to the next. */
export const byName = (a: Named, b: Named) =>
  compareNames(a.name, b.name) || Number(a.id > b.id) - Number(a.id < b.id);

/** The sections that these people are in, each once and in order. */
export const sectionsOf = (people: readonly { readonly section: string | null }[]) =>
  [...new Set(people.flatMap(({ section }) => section ?? []))].sort(compareNames);
