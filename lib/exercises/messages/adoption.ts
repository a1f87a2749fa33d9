import type { Messages } from "../../language/locales.ts";

export const adoption = {
  notForThisKind: {
    en: "This kind of question is not about one schedule, so it cannot take yours.",
    es: "Este tipo de pregunta no trata de una sola planificación, así que no admite la tuya.",
  },
  operationNotAllowed: {
    en: "This kind of question cannot take operations like {operation}.",
    es: "Este tipo de pregunta no admite operaciones como {operation}.",
  },
  repeated: {
    en: "This kind of question cannot take a schedule that has {operation} twice.",
    es: "Este tipo de pregunta no admite una planificación en la que {operation} aparezca dos veces.",
  },
  tooSmall: {
    en: "A question needs at least two transactions.",
    es: "Una pregunta necesita al menos dos transacciones.",
  },
  tooLarge: {
    en: "A question may have at most {transactions} transactions, {items} items and {operations} operations.",
    es: "Una pregunta puede tener como máximo {transactions} transacciones, {items} elementos y {operations} operaciones.",
  },
} satisfies Messages;
