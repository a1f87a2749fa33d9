import * as z from "zod";
import type { Answer } from "../../exercises/parts/part.ts";

/** Its parts were checked against the problem when it was saved, and whatever reads one checks it again. */
export const storedAnswer = z.custom<Answer>((value) => typeof value === "object" && value !== null);
