import type { Messages } from "../../../language/locales.ts";

export const run = {
  step: { en: "Step", es: "Paso" },
  outcome: { en: "Outcome", es: "Resultado" },
  reason: { en: "Reason", es: "Motivo" },

  "event-done": { en: "done", es: "ejecutada" },
  "event-ignored": { en: "ignored", es: "ignorada" },
  "event-rejected": { en: "rejected", es: "rechazada" },
  "event-waits": { en: "waits", es: "espera" },
  "event-queued": { en: "queued", es: "en cola" },
  "event-skipped": { en: "skipped", es: "omitida" },
  "event-aborted": { en: "aborted", es: "abortada" },
  "event-deadlock": { en: "deadlock", es: "interbloqueo" },
  "event-unrecoverable": { en: "unrecoverable", es: "irrecuperable" },
  "event-restarted": { en: "restarted", es: "reiniciada" },
  "event-rewound": { en: "rolls back", es: "retrocede" },

  committed: { en: "Committed: {txs}.", es: "Confirmadas: {txs}." },
  aborted: { en: "Aborted: {txs}.", es: "Abortadas: {txs}." },
  restarted: { en: "Run a second time: {txs}.", es: "Ejecutadas por segunda vez: {txs}." },
  active: { en: "Still active: {txs}.", es: "Siguen activas: {txs}." },
  stillWaits: { en: "{tx} still waits for {blockers}.", es: "{tx} sigue esperando a {blockers}." },
  deadlock: { en: "Deadlock: {cycle}.", es: "Interbloqueo: {cycle}." },

  // Words for the state tables of several protocols. Those of one alone lie with its other messages.
  item: { en: "Item", es: "Elemento" },
  transaction: { en: "Transaction", es: "Transacción" },
  status: { en: "Status", es: "Estado" },
  waitsFor: { en: "Waits-for graph", es: "Grafo de espera" },
  lockTable: { en: "Lock table", es: "Tabla de bloqueos" },
  holders: { en: "Held by", es: "Lo tienen" },
  queue: { en: "Queue", es: "Cola" },
  claim: { en: "{tx} ({mode})", es: "{tx} ({mode})" },
  version: { en: "Version", es: "Versión" },
  initial: { en: "initial", es: "inicial" },
} satisfies Messages;
