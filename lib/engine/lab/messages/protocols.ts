import type { Messages } from "../../../language/locales.ts";

export const labProtocol = {
  locking: { en: "Rigorous two-phase locking", es: "Dos fases riguroso" },
  waitDie: { en: "Wait-die", es: "Esperar-morir" },
  woundWait: { en: "Wound-wait", es: "Herir-esperar" },
  conservative: { en: "Conservative locking", es: "Dos fases conservador" },
  timestamp: { en: "Strict timestamp ordering", es: "Marcas de tiempo estricto" },
  multiversion: { en: "Multiversion ordering", es: "Multiversión" },
  validation: { en: "Validation", es: "Validación" },
  readCommitted: { en: "Read committed locking", es: "Lectura confirmada" },
  snapshot: { en: "Snapshot isolation", es: "Aislamiento de instantánea" },
  monitor: { en: "Partial-rollback monitor", es: "Monitor de retroceso parcial" },
} satisfies Messages;
