import type { Messages } from "../locales.ts";

export const jobs = {
  waiting: { en: "Waiting its turn", es: "Esperando turno" },
  share: { en: "{share, number, percent}", es: "{share, number, percent}" },
  mayLeave: {
    en: "It carries on if you leave this page.",
    es: "Seguirá en marcha aunque salgas de esta página.",
  },
  away: {
    en: "The server is not answering. The work carries on when it is back.",
    es: "El servidor no responde. La tarea continuará cuando vuelva.",
  },
  gaveUp: {
    en: "This failed several times, and was given up. The server’s log has the cause.",
    es: "La tarea ha fallado varias veces y se ha abandonado. La causa figura en el registro del servidor.",
  },
} satisfies Messages;
