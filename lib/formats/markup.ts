/** XML 1.0 cannot hold most control characters or half a surrogate pair, even as references. */
const UNWRITABLE = /[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu;

export const asReferences = (text: string, special: RegExp) =>
  text.replace(UNWRITABLE, "").replace(special, (character) => `&#${character.charCodeAt(0)};`);

/** For XML and HTML alike, in content and in attributes. */
export const escapeMarkup = (text: string) => asReferences(text, /[&<>"']/g);
