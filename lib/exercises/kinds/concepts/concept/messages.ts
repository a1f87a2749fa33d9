import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";

export const concept = {
  title: { en: "Concept question", es: "Pregunta de concepto" },
  summary: {
    en: "A question that you write: single choice, multiple choice or short answer.",
    es: "Una pregunta que escribes tú: de opción única, de opción múltiple o de respuesta corta.",
  },
  "ask-single": { en: "Choose one", es: "Elige una opción" },
  "ask-multiple": { en: "Choose all that are right", es: "Elige todas las correctas" },
  "ask-short": { en: "Your answer", es: "Tu respuesta" },
  "rule-single": { en: "Exactly one option is right.", es: "Hay exactamente una opción correcta." },
  "rule-multiple": {
    en: "You earn the share of the right options that you tick, less the share of the wrong ones, and never less than zero.",
    es: "Obtienes la proporción de opciones correctas que marques menos la de incorrectas, y nunca menos de cero.",
  },
  "rule-short": {
    en: "Answer in a word or a few. Capitals, accents, spaces and hyphens do not matter.",
    es: "Responde con una o pocas palabras. No importan las mayúsculas, las tildes, los espacios ni los guiones.",
  },
  right: { en: "Right: {right}", es: "Correcto: {right}" },
} satisfies Messages;

export const say = sayFrom({ concept });
