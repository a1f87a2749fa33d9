import type { Messages } from "../../../language/locales.ts";

export const runningSwitches = {
  timestampOrder: { en: "Timestamps follow", es: "Las marcas de tiempo siguen" },
  "timestampOrder-start": { en: "The order of starting", es: "El orden de inicio" },
  "timestampOrder-number": { en: "The transaction’s number", es: "El número de la transacción" },
  cascade: {
    en: "An abort also aborts those who read from it",
    es: "Un aborto también aborta a quienes leyeron de esa transacción",
  },
  restart: { en: "Victims run again", es: "Las víctimas se reinician" },
  deadlock: { en: "Deadlocks", es: "Interbloqueos" },
  "deadlock-detect": { en: "Detect and abort a victim", es: "Detectar y abortar una víctima" },
  "deadlock-none": { en: "Report and leave", es: "Señalar sin resolver" },
  "deadlock-wait-die": { en: "Wait-die", es: "Esperar-morir" },
  "deadlock-wound-wait": { en: "Wound-wait", es: "Herir-esperar" },
  "deadlock-timeout": { en: "Timeout", es: "Tiempo límite" },
  victim: { en: "The victim of a deadlock", es: "La víctima de un interbloqueo" },
  "victim-youngest": { en: "The youngest", es: "La más joven" },
  "victim-requester": { en: "The requester", es: "La solicitante" },
  "victim-fewest-locks": { en: "The one with fewest locks", es: "La que tiene menos bloqueos" },
  "victim-least-work": { en: "The one that has done least", es: "La que menos ha hecho" },
} satisfies Messages;
