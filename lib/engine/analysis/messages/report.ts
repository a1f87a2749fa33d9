import type { Messages } from "../../../language/locales.ts";

export const report = {
  verdict: {
    en: "{property}: {holds, select, true {yes} false {no} other {unknown}}",
    es: "{property}: {holds, select, true {sí} false {no} other {no se sabe}}",
  },
  graph: {
    en: "Precedence graph: {count, plural, =0 {no edges} one {# edge} other {# edges}}",
    es: "Grafo de precedencia: {count, plural, =0 {sin arcos} one {# arco} other {# arcos}}",
  },
  pair: { en: "{first} before {second}", es: "{first} antes de {second}" },
  more: {
    en: "…and {count, number} more, which --json lists.",
    es: "…y {count, number} más, que se muestran con --json.",
  },
  orders: { en: "Equivalent serial orders: {count}", es: "Órdenes en serie equivalentes: {count}" },
  firstOrders: {
    en: "Equivalent serial orders: more than {count}, of which these are the first",
    es: "Órdenes en serie equivalentes: más de {count}; estos son los primeros",
  },
  locks: { en: "Locks as written · {property}", es: "Bloqueos escritos · {property}" },
  cascade: { en: "Cascading abort", es: "Aborto en cascada" },
  anomaly: { en: "Anomaly: {name}", es: "Anomalía: {name}" },
  noAnomalies: { en: "No anomalies", es: "Sin anomalías" },
} satisfies Messages;
