import * as z from "zod";
import { PRESET_NAMES, ruleChangesSchema } from "../engine/rules/rules.ts";

export const courseRulesSchema = z.object({ preset: z.enum(PRESET_NAMES), ruleChanges: ruleChangesSchema });

export const rulesOfCourse = (course: { preset: string; ruleChanges: unknown }) =>
  courseRulesSchema.parse(course);
