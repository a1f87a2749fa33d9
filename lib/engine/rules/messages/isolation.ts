import type { Messages } from "../../../language/locales.ts";

export const isolationSwitches = {
  innodbSnapshotIsolation: {
    en: "InnoDB’s snapshot isolation setting is on",
    es: "El aislamiento por instantáneas de InnoDB está activado",
  },
  lostUpdateUpTo: {
    en: "The textbook table allows lost updates",
    es: "La tabla del libro admite actualizaciones perdidas",
  },
  "lostUpdateUpTo-read-committed": { en: "Up to read committed", es: "Hasta lectura confirmada" },
  "lostUpdateUpTo-repeatable-read": { en: "Up to repeatable read", es: "Hasta lectura repetible" },
  "lostUpdateUpTo-none": { en: "At no level", es: "En ningún nivel" },
  phantomGuard: { en: "A range read locks", es: "Una lectura de rango bloquea" },
  "phantomGuard-range": { en: "The range", es: "El rango" },
  "phantomGuard-index-leaf": { en: "The index leaves", es: "Las hojas del índice" },
  "phantomGuard-relation": { en: "The whole table", es: "La tabla entera" },
  "phantomGuard-none": { en: "Only the rows it finds", es: "Solo las filas que encuentra" },
} satisfies Messages;
