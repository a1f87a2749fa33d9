import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";
import { adoption } from "../../../messages/adoption.ts";

export const lockRequests = {
  explicitRule: {
    en: "{shared} asks for a shared lock (S), and {exclusive} for an exclusive one (X).",
    es: "{shared} pide un bloqueo compartido (S) y {exclusive}, uno exclusivo (X).",
  },
  implicitRule: {
    en: "A read asks for a shared lock (S) and a write for an exclusive one (X). If its transaction already holds enough, it counts as granted.",
    es: "Una lectura pide un bloqueo compartido (S) y una escritura, uno exclusivo (X). Si su transacción ya tiene lo necesario, cuenta como concedida.",
  },
  compatibilityRule: {
    en: "Two transactions’ locks or requests on one item conflict unless both are shared.",
    es: "Los bloqueos o peticiones de dos transacciones sobre un mismo elemento están en conflicto, salvo que ambos sean compartidos.",
  },
  grantRule: {
    en: "{grant, select, fifo {A request is granted if it conflicts with no holder and nobody is ahead of it in the item’s queue.} other {A request is granted if it conflicts with no holder, even if others are waiting for the item.}}",
    es: "{grant, select, fifo {Una petición se concede si no está en conflicto con ningún bloqueo concedido y nadie va delante en la cola del elemento.} other {Una petición se concede si no está en conflicto con ningún bloqueo concedido, aunque otras esperen por el elemento.}}",
  },
  orderRule: {
    en: "Each item’s queue is kept {byAge, select, true {oldest transaction first, so a new request goes ahead of younger ones} other {in order of arrival}}. When locks are released, the waiting requests are tried again in that order.",
    es: "La cola de cada elemento se ordena {byAge, select, true {de la transacción más antigua a la más joven, así que una petición nueva adelanta a las más jóvenes} other {por orden de llegada}}. Al liberarse bloqueos, las peticiones en espera se reintentan en ese orden.",
  },
  upgradeRule: {
    en: "Asking for X while holding S is an upgrade. It is granted at once if nobody else holds the item at that moment. Otherwise the transaction keeps S, and the request {place, select, front {goes to the front of the queue} back {goes to the back of the queue} other {is treated like any other}}.",
    es: "Pedir X teniendo S es una conversión. Se concede al instante si en ese momento nadie más tiene bloqueado el elemento. Si no, la transacción conserva S y la petición {place, select, front {pasa al principio de la cola} back {va al final de la cola} other {se trata como cualquier otra}}.",
  },
  frozenRule: {
    en: "A waiting transaction does nothing: what arrives from it is not issued. Once its wait is over, those operations are issued in order of arrival, before any new one.",
    es: "Una transacción en espera no hace nada: lo que llega de ella no se emite. Cuando acaba su espera, esas operaciones se emiten por orden de llegada, antes que cualquier otra nueva.",
  },
  releaseRule: {
    en: "A lock is held until its transaction {unlocks, select, true {unlocks it, commits} other {commits}} or aborts. Nothing happens after the last operation shown.",
    es: "Un bloqueo se mantiene hasta que su transacción {unlocks, select, true {lo libera, confirma} other {confirma}} o aborta. No ocurre nada después de la última operación mostrada.",
  },

  requests: { en: "What happens to each request?", es: "¿Qué ocurre con cada petición?" },
  request: { en: "Request", es: "Petición" },
  fate: { en: "Outcome", es: "Resultado" },
  granted: { en: "Granted", es: "Concedida" },
  waits: { en: "Waits", es: "Espera" },
  aborted: { en: "Aborted", es: "Abortada" },
  "not-issued": { en: "Not issued", es: "No se emite" },
  blockers: { en: "Waits for", es: "Espera a" },
  victims: { en: "Who is aborted", es: "Quién se aborta" },

  method: {
    en: "Keep the lock table up to date, and take the operations as they arrive:",
    es: "Mantén al día la tabla de bloqueos y toma las operaciones según llegan:",
  },
  step: { en: "{op} — {text}", es: "{op} — {text}" },
  heldBack: {
    en: "{tx} is still waiting at {behind}, so this is not issued yet.",
    es: "{tx} sigue esperando en {behind}, así que esto aún no se emite.",
  },
  askedBefore: {
    en: "{operation} repeats or downgrades an earlier request, which this kind of question does not cover.",
    es: "{operation} repite o degrada una petición anterior, y este tipo de pregunta no lo admite.",
  },
} satisfies Messages;

export const lockingFeatures = {
  requests: { en: "Length in requests", es: "Longitud en peticiones" },
} satisfies Messages;

export const say = sayFrom({ lockRequests, adoption });
