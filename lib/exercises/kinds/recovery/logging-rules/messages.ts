import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";
import { logging } from "../shared/messages.ts";

const loggingRules = {
  title: { en: "The rules of logging", es: "Las reglas del log" },
  summary: {
    en: "Say what may or must be on disk, write a log’s records and a checkpoint, and judge orders of writes.",
    es: "Di qué puede o debe estar en disco, escribe los registros de un log y un punto de control, y evalúa órdenes de escritura.",
  },
  lessonIdea: {
    en: "A transaction changes items in the buffers, and they reach the disk later, in no fixed order. A logging method is a bargain about that order: it limits when an item may be written, so that the log is always enough to repair a crash.",
    es: "Una transacción modifica los elementos en los búferes, y estos llegan al disco más tarde, sin un orden fijo. Cada método de log es un acuerdo sobre ese orden: limita cuándo se puede volcar un elemento, para que el log siempre baste para reparar un fallo.",
  },
  lessonMethod: {
    en: "If uncommitted values may reach the disk (steal), the log needs old values to undo them, and each record must get there before its item. If committed values need not (no-force), it needs new values to redo them. Undo logging is steal and force, redo logging no-steal and no-force, and undo-redo logging steal and no-force.",
    es: "Si los valores sin confirmar pueden llegar al disco (steal), el log necesita los valores anteriores para deshacerlos, y cada registro debe llegar antes que su elemento. Si no se obliga a volcar los confirmados (no-force), necesita los nuevos para rehacerlos. Undo es steal y force; redo, no-steal y no-force; y undo-redo, steal y no-force.",
  },
  lessonMore: {
    en: "To tell what is on disk, ask two things of each update: has anything in the log allowed it to be written, and has anything required it? A commit record and the end of a checkpoint are the records that can.",
    es: "Para saber qué hay en disco, hazte dos preguntas sobre cada escritura: ¿hay algo en el log que haya permitido volcarla?, ¿y algo que haya obligado a ello? Los registros que cuentan son el de confirmación y el fin de un punto de control.",
  },
  disk: {
    en: "Had each update reached the disk by the crash?",
    es: "¿Había llegado al disco cada escritura en el momento del fallo?",
  },
  diskHelp: {
    en: "It counts as having done so if a later value of the same item had.",
    es: "Si había llegado un valor posterior del mismo elemento, también cuenta.",
  },
  certainty: { en: "On disk", es: "En disco" },
  must: { en: "Certainly", es: "Seguro" },
  may: { en: "Perhaps", es: "Quizá" },
  cannot: { en: "Impossible", es: "Imposible" },
  extremes: {
    en: "Of the values that each item may have on disk at the crash, which is the oldest and which the newest?",
    es: "De los valores que cada elemento puede tener en disco en el momento del fallo, ¿cuál es el más antiguo y cuál el más reciente?",
  },
  extremesHelp: {
    en: "They are the same if only one is possible.",
    es: "Coinciden si solo hay uno posible.",
  },
  lastValues: {
    en: "Just before the crash, the buffers held {values}.",
    es: "Justo antes del fallo, los búferes tenían {values}.",
  },
  firstValues: {
    en: "Before the first record, the disk held {values}.",
    es: "Antes del primer registro, el disco tenía {values}.",
  },
  oldest: { en: "Oldest", es: "Más antiguo" },
  newest: { en: "Newest", es: "Más reciente" },
  notShown: { en: "Not in the log", es: "No aparece en el log" },
  listed: {
    en: "Suppose that the log’s only checkpoint were a <start ckpt(…)> just after record {number}. Which transactions would it list?",
    es: "Supón que el único punto de control del log fuera un <start ckpt(…)> justo después del registro {number}. ¿Qué transacciones incluiría?",
  },
  end: {
    en: "If a checkpoint started just after record {number}, after which record could its <end ckpt> come at the earliest?",
    es: "Si un punto de control empezara justo después del registro {number}, ¿tras qué registro podría ir, como pronto, su <end ckpt>?",
  },
  endHelp: {
    en: "Use the numbers as they are shown. If it need wait for no further record, answer {number}.",
    es: "Usa los números tal como aparecen. Si no tiene que esperar a ningún otro registro, responde {number}.",
  },
  never: { en: "Not before the crash", es: "No antes del fallo" },
  records: {
    en: "Another transaction runs these steps under the same method, starting from {values}. Complete its update records.",
    es: "Otra transacción ejecuta estos pasos con el mismo método, partiendo de {values}. Completa sus registros de escritura.",
  },
  step: { en: "Step", es: "Paso" },
  old: { en: "Old value", es: "Valor anterior" },
  new: { en: "New value", es: "Valor nuevo" },
  notLogged: { en: "Not logged", es: "No se registra" },
  orders: {
    en: "A transaction updates p, then q, and commits. Under this method, may things reach the disk in each of these orders?",
    es: "Una transacción escribe p, luego q, y confirma. Con este método, ¿pueden llegar las cosas al disco en cada uno de estos órdenes?",
  },
  ordersHelp: {
    en: "Lp and Lq are its update records, C is its commit record, and p and q are the items.",
    es: "Lp y Lq son sus registros de escritura, C es su registro de confirmación, y p y q son los elementos.",
  },
  order: { en: "Order", es: "Orden" },
  verdict: { en: "Verdict", es: "Veredicto" },
  "verdict-legal": { en: "Legal", es: "Válido" },
  "verdict-write-ahead": { en: "An item before its record", es: "Un elemento antes que su registro" },
  "verdict-force": { en: "C before an item", es: "C antes que un elemento" },
  "verdict-no-steal": { en: "An item before C", es: "Un elemento antes que C" },
  "verdict-log-order": { en: "Records out of order", es: "Registros desordenados" },
  policy: {
    en: "Which buffer policies does this method follow?",
    es: "¿Qué políticas de búfer sigue este método?",
  },
  "policy-steal": { en: "Steal", es: "Steal (robar)" },
  "policy-no-steal": { en: "No-steal", es: "No-steal (no robar)" },
  "policy-force": { en: "Force", es: "Force (forzar)" },
  "policy-no-force": { en: "No-force", es: "No-force (no forzar)" },
  policyRule: {
    en: "Steal lets uncommitted values reach the disk. Force makes a transaction’s values reach it before the commit.",
    es: "Steal permite que lleguen al disco valores sin confirmar. Force obliga a que los valores de una transacción lleguen antes de confirmar.",
  },
  nothingElse: {
    en: "The log reaches the disk in order. An item may be flushed whenever the method allows, and need be only when it requires.",
    es: "El log llega al disco en orden. Un elemento se puede volcar siempre que el método lo permita, y solo es obligatorio cuando lo exige.",
  },
  rollbackFlushed: {
    en: "A rollback reaches the disk before its abort record.",
    es: "Una reversión llega al disco antes que su registro de aborto.",
  },
  rollbackBuffered: {
    en: "An abort record forces nothing to disk.",
    es: "Un registro de aborto no obliga a volcar nada.",
  },
  hintVouch: {
    en: "An update record alone proves nothing about the disk. Look at what the other records promise.",
    es: "Un registro de escritura, por sí solo, no prueba nada sobre el disco. Fíjate en lo que garantizan los demás registros.",
  },
  diskHeading: { en: "What is on disk", es: "Qué hay en disco" },
  recordsHeading: { en: "The update records", es: "Los registros de escritura" },
  ordersHeading: { en: "The orders", es: "Los órdenes" },
  "policyOf-undo": { en: "That is steal and force.", es: "Es decir, steal y force." },
  "policyOf-redo": { en: "That is no-steal and no-force.", es: "Es decir, no-steal y no-force." },
  "policyOf-undo-redo": { en: "That is steal and no-force.", es: "Es decir, steal y no-force." },
  "said-must": {
    en: "{record} had certainly reached the disk.",
    es: "{record} había llegado al disco con seguridad.",
  },
  "said-may": {
    en: "{record} was free to reach the disk, and nothing had forced it to.",
    es: "{record} podía haber llegado al disco, pero nada había obligado a ello.",
  },
  "said-cannot": {
    en: "{record} cannot have reached the disk, as its transaction has not committed.",
    es: "{record} no puede haber llegado al disco, porque su transacción no ha confirmado.",
  },
  saidListed: {
    en: "After record {number}, {count, plural, =0 {no transaction has begun without finishing, so the list is empty} one {only {txs} has begun and not finished} other {{txs} have begun and not finished}}.",
    es: "Tras el registro {number}, {count, plural, =0 {no hay ninguna transacción empezada y sin acabar, así que la lista queda vacía} one {solo {txs} ha empezado y no ha acabado} other {{txs} han empezado y no han acabado}}.",
  },
  endAtOnce: {
    en: "The checkpoint waits for flushes and for no transaction, so it can end straight after record {end}.",
    es: "El punto de control espera a los volcados, no a las transacciones, así que puede terminar justo después del registro {end}.",
  },
  endAfter: {
    en: "The checkpoint ends once all on its list have finished, which is after record {end}.",
    es: "El punto de control termina cuando han acabado todas las de su lista, es decir, tras el registro {end}.",
  },
  endNever: {
    en: "The checkpoint ends once all on its list have finished, and by the crash they have not.",
    es: "El punto de control termina cuando han acabado todas las de su lista, y eso no ocurre antes del fallo.",
  },
  "logged-undo": {
    en: "{step} changes {old} to {new}. An undo log keeps only the old value, {old}.",
    es: "{step} cambia {old} por {new}. Un log undo guarda solo el valor anterior, {old}.",
  },
  "logged-redo": {
    en: "{step} changes {old} to {new}. A redo log keeps only the new value, {new}.",
    es: "{step} cambia {old} por {new}. Un log redo guarda solo el valor nuevo, {new}.",
  },
  "logged-undo-redo": {
    en: "{step} changes {old} to {new}. An undo-redo log keeps both.",
    es: "{step} cambia {old} por {new}. Un log undo-redo guarda los dos.",
  },
  "why-legal": {
    en: "{order} is legal: the records are in order, and each item is written when the method allows.",
    es: "{order} es válido: los registros van en orden y cada elemento se vuelca cuando el método lo permite.",
  },
  "why-write-ahead": {
    en: "In {order} an item precedes its own record. After a crash between the two, nothing could undo it.",
    es: "En {order} un elemento va antes que su propio registro. Tras un fallo entre ambos, no habría forma de deshacerlo.",
  },
  "why-force": {
    en: "In {order} the commit precedes an item. After a crash between the two, an undo log could not redo it.",
    es: "En {order} la confirmación va antes que un elemento. Tras un fallo entre ambos, un log undo no podría rehacerlo.",
  },
  "why-no-steal": {
    en: "In {order} an item precedes the commit. After a crash between the two, a redo log could not undo it.",
    es: "En {order} un elemento va antes que la confirmación. Tras un fallo entre ambos, un log redo no podría deshacerlo.",
  },
  "why-log-order": {
    en: "In {order} the records are out of order, and a log reaches the disk in the order in which it was written.",
    es: "En {order} los registros están desordenados, y un log llega al disco en el orden en que se escribió.",
  },
  noCommit: {
    en: "No transaction commits, so the methods hardly differ on this log.",
    es: "Ninguna transacción confirma, así que los métodos apenas se distinguen en este log.",
  },
  "commit-means-on-disk": {
    en: "A commit puts the values on disk",
    es: "Confirmar lleva los valores al disco",
  },
  "commit-means-on-disk-correction": {
    en: "Only undo logging forces values to disk before the commit. Under the other methods a commit forces just the log.",
    es: "Solo undo obliga a volcar los valores antes de confirmar. Con los demás métodos, confirmar solo obliga a volcar el log.",
  },
  "uncommitted-never-on-disk": {
    en: "Uncommitted values never reach the disk",
    es: "Los valores sin confirmar nunca llegan al disco",
  },
  "uncommitted-never-on-disk-correction": {
    en: "Only redo logging holds them back. A log with old values lets an item be written as soon as its update record is on disk.",
    es: "Solo redo los retiene. Un log con valores anteriores permite volcar un elemento en cuanto su registro de escritura está en disco.",
  },
  "logged-means-on-disk": { en: "What is logged is on disk", es: "Lo que está en el log está en disco" },
  "logged-means-on-disk-correction": {
    en: "An update record reaches the disk before its item does. The item may still be only in the buffers.",
    es: "El registro de una escritura llega al disco antes que su elemento. El elemento puede estar todavía solo en los búferes.",
  },
  "undo-and-redo-swapped": { en: "Undo and redo logging the wrong way round", es: "Confundir undo con redo" },
  "undo-and-redo-swapped-correction": {
    en: "An undo log keeps old values, and its items reach the disk before the commit. A redo log keeps new values, and its items reach the disk after it.",
    es: "Un log undo guarda los valores anteriores, y sus elementos llegan al disco antes de la confirmación. Un log redo guarda los nuevos, y sus elementos llegan después.",
  },
  "checkpoint-ignored": { en: "Ignoring the checkpoint", es: "Ignorar el punto de control" },
  "checkpoint-ignored-correction": {
    en: "A complete checkpoint has flushed earlier writes, so those are certainly on disk.",
    es: "Un punto de control completo ha volcado escrituras anteriores, así que esas están en disco con seguridad.",
  },
} satisfies Messages;

export const say = sayFrom({ loggingRules, logging });
