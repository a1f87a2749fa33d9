import type { Messages } from "../../../language/locales.ts";

export const findings = {
  verdict: {
    en: "{property}: {holds, select, true {yes} false {no} other {unknown}}",
    es: "{property}: {holds, select, true {sí} false {no} other {no se sabe}}",
  },
  locks: { en: "Locks as written · {property}", es: "Bloqueos escritos · {property}" },
  cascade: { en: "Cascading abort", es: "Aborto en cascada" },
  anomaly: { en: "Anomaly: {name}", es: "Anomalía: {name}" },
  noAnomalies: { en: "No anomalies", es: "Sin anomalías" },
} satisfies Messages;
