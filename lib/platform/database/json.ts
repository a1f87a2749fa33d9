import * as z from "zod";
import type { Prisma } from "./generated/client.ts";

/** For values that a schema has already shown to be plain JSON, which Prisma's type cannot tell from an interface. */
export const asJson = (value: object) => value as Prisma.InputJsonObject;

/** A time inside JSON that PostgreSQL built, where it comes as text. */
export const timeInJson = z.string().transform((text) => new Date(text));
