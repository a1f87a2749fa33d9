export const COLUMN_ROLES = [
  "ignored",
  "name",
  "firstName",
  "lastName",
  "email",
  "externalId",
  "section",
  "login",
  "lmsId",
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];
