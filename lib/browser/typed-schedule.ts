/** The most that a student may type as a schedule. */
export const TYPED_LIMITS = { characters: 2_000, operations: 60 };

/** PostgreSQL can store neither a null character nor half of a surrogate pair. */
export const storable = (text: string) => text.replace(/[\0\p{Cs}]/gu, "\ufffd");
