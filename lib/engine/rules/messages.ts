import { common } from "../../language/common.ts";
import type { Messages } from "../../language/locales.ts";
import { sayFrom } from "../../language/message.ts";

export const presets = {
  standard: { en: "Standard", es: "Estándar" },
  "standard-help": {
    en: "The commonest reading of each rule. Writes r₁(x).",
    es: "La lectura más habitual de cada regla. Escribe r₁(x).",
  },
  silberschatz: { en: "Silberschatz, Korth and Sudarshan", es: "Silberschatz, Korth y Sudarshan" },
  "silberschatz-help": {
    en: "Serial validation. Writes r-ts and w-ts.",
    es: "Validación en serie. Escribe r-ts y w-ts.",
  },
  elmasri: { en: "Elmasri and Navathe", es: "Elmasri y Navathe" },
  "elmasri-help": {
    en: "Aborted transactions stay in the graph, readers may pass a waiting writer, and one waits for holders only. Writes MT_lectura and MT_escritura.",
    es: "Las transacciones abortadas siguen en el grafo, los lectores pueden adelantar a un escritor en espera y solo se espera a los poseedores. Escribe MT_lectura y MT_escritura.",
  },
  "garcia-molina": { en: "Garcia-Molina, Ullman and Widom", es: "García-Molina, Ullman y Widom" },
  "garcia-molina-help": {
    en: "Thomas’s write rule and the commit bit. Writes RT and WT.",
    es: "Regla de escritura de Thomas y bit de confirmación. Escribe RT y WT.",
  },
  ramakrishnan: { en: "Ramakrishnan and Gehrke", es: "Ramakrishnan y Gehrke" },
  "ramakrishnan-help": {
    en: "Thomas’s write rule, and strict locking holds every lock to the end. Writes T1:R(X), RTS and WTS.",
    es: "Regla de escritura de Thomas; el bloqueo estricto retiene todos los bloqueos hasta el final. Escribe T1:R(X), RTS y WTS.",
  },
  "gama-moreno": { en: "Gama Moreno", es: "Gama Moreno" },
  "gama-moreno-help": {
    en: "Thomas’s write rule, and a parent inherits the locks of an aborted child. Writes ⟨T1, r, x⟩.",
    es: "Regla de escritura de Thomas; el padre hereda los bloqueos de una hija abortada. Escribe ⟨T1, r, x⟩.",
  },
} satisfies Messages;

/** A label for each switch, and one for each of its values that is not a yes or a no. */
export const switches = {
  abortedInGraph: {
    en: "Aborted transactions stay in the precedence graph",
    es: "Las transacciones abortadas siguen en el grafo de precedencia",
  },
  lockPlacement: { en: "A lock may be placed", es: "Un bloqueo puede colocarse" },
  "lockPlacement-any": { en: "Anywhere before its use", es: "En cualquier punto antes de su uso" },
  "lockPlacement-just-in-time": { en: "Only right before its use", es: "Solo justo antes de su uso" },
  downgrade: { en: "An exclusive lock may be downgraded", es: "Un bloqueo exclusivo puede rebajarse" },
  "downgrade-shrinking": { en: "While shrinking", es: "En la fase de decrecimiento" },
  "downgrade-never": { en: "Never", es: "Nunca" },
  "downgrade-unmodified": {
    en: "Also while growing, if the item is unwritten",
    es: "También en la de crecimiento, si no se ha escrito",
  },
  strictHolds: {
    en: "Strict two-phase locking holds to the end",
    es: "El bloqueo estricto en dos fases retiene hasta el final",
  },
  "strictHolds-exclusive": { en: "Exclusive locks", es: "Los bloqueos exclusivos" },
  "strictHolds-all": { en: "All locks", es: "Todos los bloqueos" },
  anomalyReading: {
    en: "A non-repeatable read or phantom needs",
    es: "Una lectura no repetible o un fantasma requiere",
  },
  "anomalyReading-narrow": { en: "A second read that differs", es: "Una segunda lectura distinta" },
  "anomalyReading-broad": {
    en: "Only a write after an active transaction’s read",
    es: "Solo una escritura tras la lectura de una transacción activa",
  },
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
  release: { en: "Locks are released", es: "Los bloqueos se liberan" },
  "release-end": { en: "At the end (rigorous)", es: "Al final (riguroso)" },
  "release-shared-early": { en: "Shared ones early (strict)", es: "Los compartidos antes (estricto)" },
  "release-early": { en: "As early as possible (basic)", es: "Lo antes posible (básico)" },
  acquire: { en: "Locks are taken", es: "Los bloqueos se adquieren" },
  "acquire-on-use": { en: "When needed", es: "Cuando se necesitan" },
  "acquire-upfront": { en: "All at the start (conservative)", es: "Todos al inicio (conservador)" },
  grant: { en: "A compatible request is granted", es: "Una solicitud compatible se concede" },
  "grant-fifo": { en: "Only if nobody waits ahead", es: "Solo si nadie espera delante" },
  "grant-compatible": { en: "Even past those waiting", es: "Aunque otras esperen" },
  upgrade: { en: "A waiting upgrade queues", es: "Una conversión en espera se coloca" },
  "upgrade-front": { en: "At the front", es: "Al principio de la cola" },
  "upgrade-back": { en: "At the back", es: "Al final de la cola" },
  sharedAfterUpdate: {
    en: "A shared lock may join an update lock",
    es: "Un bloqueo compartido puede sumarse a uno de actualización",
  },
  waitsFor: { en: "The waits-for graph has edges to", es: "El grafo de espera tiene arcos hacia" },
  "waitsFor-all": { en: "Holders and waiters ahead", es: "Poseedoras y quienes esperan delante" },
  "waitsFor-holders": { en: "Holders only", es: "Solo las poseedoras" },
  thomas: { en: "Thomas’s write rule", es: "Regla de escritura de Thomas" },
  uncommitted: {
    en: "Uncommitted writes under timestamps",
    es: "Escrituras sin confirmar con marcas de tiempo",
  },
  "uncommitted-allow": { en: "Nobody waits", es: "Nadie espera" },
  "uncommitted-commit-bit": { en: "Commit bit", es: "Bit de confirmación" },
  "uncommitted-strict": {
    en: "Reads and writes wait (strict)",
    es: "Esperan lecturas y escrituras (estricto)",
  },
  "uncommitted-buffered": { en: "Installed at commit", es: "Se aplican al confirmar" },
  lateVersion: {
    en: "A write older than the newest version",
    es: "Una escritura anterior a la versión más reciente",
  },
  "lateVersion-insert": { en: "Is inserted", es: "Se intercala" },
  "lateVersion-reject": { en: "Is rejected", es: "Se rechaza" },
  validation: { en: "Validation", es: "Validación" },
  "validation-overlap": {
    en: "Backward, write phases may overlap",
    es: "Hacia atrás, con fases de escritura solapadas",
  },
  "validation-serial": { en: "Backward, serial", es: "Hacia atrás, en serie" },
  "validation-forward": { en: "Forward", es: "Hacia delante" },
  "validation-die": { en: "Readers fail at their validation", es: "Los lectores fallan al validar" },
  "validation-kill": { en: "Readers are aborted at once", es: "Los lectores se abortan de inmediato" },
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
  treeUnlock: {
    en: "Under the tree protocol, locks are released",
    es: "En el protocolo de árbol, los bloqueos se liberan",
  },
  "treeUnlock-any-time": { en: "At any time", es: "En cualquier momento" },
  "treeUnlock-end": { en: "Only at the end", es: "Solo al final" },
  btreeDescent: {
    en: "An update goes down a B+ tree with",
    es: "Una actualización baja por un árbol B+ con",
  },
  "btreeDescent-exclusive": { en: "Exclusive locks", es: "Bloqueos exclusivos" },
  "btreeDescent-shared": {
    en: "Shared locks, upgraded if needed",
    es: "Bloqueos compartidos, convertidos si hace falta",
  },
  nestedReads: { en: "A subtransaction may read if", es: "Una subtransacción puede leer si" },
  "nestedReads-shared": {
    en: "Every exclusive holder is an ancestor",
    es: "Toda poseedora exclusiva es antecesora",
  },
  "nestedReads-ancestors": { en: "Every holder is an ancestor", es: "Toda poseedora es antecesora" },
  nesting: { en: "Nesting", es: "Anidamiento" },
  "nesting-closed": { en: "Closed", es: "Cerrado" },
  "nesting-open": { en: "Open", es: "Abierto" },
  abortedLocks: { en: "The locks of an aborted child", es: "Los bloqueos de una hija abortada" },
  "abortedLocks-released": { en: "Are released", es: "Se liberan" },
  "abortedLocks-inherited": { en: "Pass to its parent", es: "Pasan al padre" },
} satisfies Messages;

export const say = sayFrom({ presets, switches, common });
export type MessageKey = Parameters<typeof say>[0];
