import type { Messages } from "../../../language/locales.ts";

export const input = {
  levelNeeded: {
    en: "The model {model} needs one of these levels: {levels}.",
    es: "El modelo {model} necesita uno de estos niveles: {levels}.",
  },
  levelUnwanted: {
    en: "The model {model} has no levels. Leave “level” out.",
    es: "El modelo {model} no tiene niveles. Quita «level».",
  },
  isolationTooLong: {
    en: "An isolation run takes at most {limit, number} operations and as many items.",
    es: "Una ejecución de aislamiento admite como máximo {limit, number} operaciones y otros tantos elementos.",
  },
} satisfies Messages;
