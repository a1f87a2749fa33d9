import { stampedSchema, type Stamped } from "../shared/stamped-schedule.ts";

export const problemSchema = stampedSchema;
export type Problem = Stamped;
