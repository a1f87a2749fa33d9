import type { Messages } from "../../locales.ts";

export const conceptForm = {
  badPrompt: {
    en: "A concept question needs a text of up to 5,000 characters.",
    es: "Una pregunta de concepto necesita un enunciado de hasta 5000 caracteres.",
  },
  badOption: {
    en: "Each option or accepted answer needs 1 to 200 characters.",
    es: "Cada opción o respuesta aceptada debe tener entre 1 y 200 caracteres.",
  },
  badExplanation: {
    en: "An explanation can have up to 5,000 characters.",
    es: "Una explicación puede tener hasta 5000 caracteres.",
  },
  badCount: {
    en: "A concept question needs 2 to 40 options, or 1 to 40 accepted answers.",
    es: "Una pregunta de concepto necesita entre 2 y 40 opciones, o entre 1 y 40 respuestas aceptadas.",
  },
  needsOneRight: {
    en: "Mark exactly one option of a single-choice question as right.",
    es: "Marca como correcta exactamente una opción en la pregunta de opción única.",
  },
  needsSomeRight: {
    en: "Mark at least one option of a multiple-choice question as right.",
    es: "Marca como correcta al menos una opción en la pregunta de opción múltiple.",
  },
  sameOptions: {
    en: "The options of a question must all differ, and an accepted answer needs more than punctuation.",
    es: "Las opciones de una pregunta deben ser distintas, y una respuesta aceptada necesita algo más que signos de puntuación.",
  },
} satisfies Messages;
