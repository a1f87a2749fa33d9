import type { Kind } from "../../../kind.ts";
import { explain, hints } from "./explanation.ts";
import { features } from "./features.ts";
import { generate } from "./generate.ts";
import { mark } from "./marking.ts";
import { say } from "./messages.ts";
import { misconceptions } from "./misconceptions.ts";
import { problemSchema, type Concept } from "./problem.ts";
import { pose } from "./sheet.ts";
import { solve } from "./solution.ts";

/** Written by an instructor and never generated, so it is in no catalogue, practice or lesson. */
export const concept: Kind<Concept> = {
  id: "concept",
  version: 1,
  markerVersion: 1,
  topic: "concepts",
  title: say("concept.title"),
  summary: say("concept.summary"),
  lesson: [],
  switches: [],
  problemSchema,
  generate,
  pose,
  solve,
  mark,
  misconceptions,
  hints,
  explain,
  features,
};
