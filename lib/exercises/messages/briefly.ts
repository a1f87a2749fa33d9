import type { Messages } from "../../language/locales.ts";

/** Conventions in few words. They say which way a disputed point goes, and not how the method works. */
export const briefly = {
  everyEdge: {
    en: "Draw every edge, even one that others imply.",
    es: "Dibuja todos los arcos, incluso los que se deducen de otros.",
  },
  sameWrite: {
    en: "Two writes of an item by one transaction count as different writes.",
    es: "Dos escrituras de un elemento hechas por una misma transacción cuentan como distintas.",
  },
  unendedIsActive: {
    en: "A transaction whose end is not shown is still active.",
    es: "Una transacción cuyo final no aparece sigue activa.",
  },
  abortedWrites: {
    en: "An abort takes its writes back at once, so later reads do not see them.",
    es: "Al abortar, las escrituras se deshacen en el acto y las lecturas posteriores no las ven.",
  },
  strictIsAboutWrites: {
    en: "Strict and rigorous are told apart: rigorous is the narrower.",
    es: "Se distingue entre estricto y riguroso: riguroso es la clase más restrictiva.",
  },
  anomalyReading: {
    en: "{reading, select, broad {Broad reading: a non-repeatable read or a phantom needs no second read.} other {Narrow reading: a non-repeatable read or a phantom needs a second read that differs.}}",
    es: "{reading, select, broad {Interpretación amplia: una lectura no repetible o un fantasma no necesitan una segunda lectura.} other {Interpretación restringida: una lectura no repetible o un fantasma necesitan una segunda lectura que difiera.}}",
  },
  dirtyAnyway: {
    en: "A dirty read or write counts however the transactions end.",
    es: "Una lectura o escritura sucia cuenta terminen como terminen las transacciones.",
  },
  unlessAborted: {
    en: "A lost update or a skew counts only if neither transaction aborts.",
    es: "Una actualización perdida, o una lectura o escritura sesgada, solo cuenta si ninguna de las dos transacciones aborta.",
  },
  notBlind: {
    en: "A blind write loses no update.",
    es: "Una escritura a ciegas no causa una actualización perdida.",
  },
  skewIsApart: {
    en: "Two transactions that write one item show no write skew.",
    es: "Dos transacciones que escriben un mismo elemento no presentan escritura sesgada.",
  },
  lockPlacement: {
    en: "{early, select, true {Locks may be taken early.} other {A lock is taken only right before the operation that needs it.}} Upgrades are allowed.",
    es: "{early, select, true {Los bloqueos pueden tomarse por adelantado.} other {Un bloqueo solo se toma justo antes de la operación que lo necesita.}} Se permite convertirlos en exclusivos.",
  },
  downgrade: {
    en: "{downgrade, select, never {Downgrading is forbidden.} unmodified {A downgrade counts as unlocking only if the item was written.} other {A downgrade counts as unlocking.}}",
    es: "{downgrade, select, never {No se permite degradar un bloqueo.} unmodified {Degradar un bloqueo solo cuenta como liberarlo si se escribió el elemento.} other {Degradar un bloqueo cuenta como liberarlo.}}",
  },
  strictHolds: {
    en: "{holds, select, all {“Strict” concerns all locks, shared ones too.} other {“Strict” concerns exclusive locks only.}}",
    es: "{holds, select, all {«Estricto» afecta a todos los bloqueos, también a los compartidos.} other {«Estricto» afecta solo a los bloqueos exclusivos.}}",
  },
  lockNotation: {
    en: "{shared} is a shared lock, {exclusive} an exclusive one and {unlock} an unlock. A commit or abort releases the rest.",
    es: "{shared} es un bloqueo compartido, {exclusive} uno exclusivo y {unlock} una liberación. Al confirmar o abortar se libera el resto.",
  },
  endsLater: {
    en: "A transaction whose end is not shown commits after the whole schedule.",
    es: "Una transacción cuyo final no aparece se confirma después de todo el plan.",
  },
  sharedAfterUpdate: {
    en: "{readers, select, true {Shared locks may be granted beside an update lock.} other {No lock is granted while another holds an update lock.}}",
    es: "{readers, select, true {Se pueden conceder bloqueos compartidos junto a uno de actualización.} other {No se concede ningún bloqueo mientras otra tenga uno de actualización.}}",
  },
  queue: {
    en: "{grant, select, fifo {Nobody passes a request that is waiting ahead.} other {A request that is compatible with the holders passes those that wait.}} Queues are kept {byAge, select, true {oldest transaction first} other {in order of arrival}}.",
    es: "{grant, select, fifo {Nadie adelanta a una solicitud que espera delante.} other {Una solicitud compatible con los bloqueos concedidos adelanta a las que esperan.}} Las colas van {byAge, select, true {de la transacción más antigua a la más joven} other {por orden de llegada}}.",
  },
  upgrade: {
    en: "An upgrade that no other holder obstructs is granted at once. Any other {place, select, front {goes to the front of the queue} back {goes to the back of the queue} other {is treated like any request}}.",
    es: "Una conversión que ningún otro bloqueo concedido impide se concede en el acto. Si no, {place, select, front {pasa al principio de la cola} back {va al final de la cola} other {se trata como cualquier solicitud}}.",
  },
  frozen: {
    en: "A waiting transaction issues nothing. What it held back runs when it wakes, before anything new.",
    es: "Una transacción en espera no emite nada. Lo retenido se ejecuta cuando despierta, antes que nada nuevo.",
  },
  heldToEnd: {
    en: "Locks are held {unlocks, select, true {until unlocked, or to the end} other {to the commit or abort}}. Nothing follows the last step.",
    es: "Los bloqueos se mantienen {unlocks, select, true {hasta que se liberan o hasta el final} other {hasta confirmar o abortar}}. Tras el último paso no ocurre nada más.",
  },
  implicitLocks: {
    en: "A read asks for a shared lock and a write for an exclusive one.",
    es: "Una lectura solicita un bloqueo compartido y una escritura, uno exclusivo.",
  },
  deadlockStays: {
    en: "Nobody is aborted to break a deadlock. The graph is the one at the end, with edges from those who wait.",
    es: "No se aborta a nadie para romper un interbloqueo. El grafo es el del final, con arcos que salen de quienes esperan.",
  },
  victim: {
    en: "Deadlocks are looked for at every wait. The victim is {victim}.",
    es: "Se buscan interbloqueos en cada espera. La víctima es {victim}.",
  },
  whileWaiting: {
    en: "The policy holds for as long as a request waits, and its aborts are immediate.",
    es: "La política rige mientras dure la espera, y aborta de inmediato.",
  },
  noRestart: {
    en: "An aborted transaction does not restart, and its later operations are not run.",
    es: "Una transacción abortada no se reinicia, y sus operaciones posteriores no se ejecutan.",
  },
  thomas: {
    en: "Thomas’s write rule is {thomas, select, true {in force} other {not in force}}.",
    es: "La regla de escritura de Thomas {thomas, select, true {se aplica} other {no se aplica}}.",
  },
  uncommitted: {
    en: "{uncommitted, select, strict {The ordering is strict.} buffered {Writes are buffered until commit, but {wt} changes at once. Only reads wait.} other {The commit bit is in force. A write that would be accepted does not wait.}}",
    es: "{uncommitted, select, strict {La ordenación es estricta.} buffered {Las escrituras se difieren hasta la confirmación, pero {wt} cambia en el acto. Solo esperan las lecturas.} other {Se usa el bit de confirmación. Una escritura que se aceptaría no espera.}}",
  },
  ignoredGoesOn: {
    en: "A write that is ignored does not wait.",
    es: "Una escritura que se ignora no espera.",
  },
  judgedAfresh: {
    en: "A delayed operation is judged afresh when its writer ends, longest wait first. Its transaction’s later operations are delayed behind it.",
    es: "Una operación demorada se evalúa de nuevo cuando termina quien escribió, empezando por la que más lleva esperando. Las siguientes de su transacción se demoran tras ella.",
  },
  lateVersion: {
    en: "{late, select, reject {A write older than the newest version is rejected.} other {A new version may go behind a newer one.}}",
    es: "{late, select, reject {Se rechaza una escritura más antigua que la versión más reciente.} other {Una versión nueva puede quedar detrás de otra más reciente.}}",
  },
  versions: {
    en: "Uncommitted versions are read too, and nothing waits. A new version starts with {rt} = {wt}; a transaction overwrites its own.",
    es: "También se leen versiones sin confirmar, y nada espera. Una versión nueva empieza con {rt} = {wt}; cada transacción sobrescribe la suya.",
  },
  collected: {
    en: "Only a committed version can supersede another, and only active transactions can still need one.",
    es: "Solo una versión confirmada puede sustituir a otra, y solo las transacciones activas pueden seguir necesitando alguna.",
  },
  validation: {
    en: "{rule, select, overlap {Validation looks back at those that passed earlier, and write phases may overlap.} serial {Validation looks back at those that passed earlier, and write phases may not overlap: that is a clash on no item.} forward {Validation looks forward, at what active transactions have read so far. The one that validates fails.} die {A commit marks the active transactions that clash with it, and they fail when they reach their own.} other {A commit aborts at once the active transactions that clash with it.}}",
    es: "{rule, select, overlap {La validación mira hacia atrás, a las que ya la superaron, y las fases de escritura pueden solaparse.} serial {La validación mira hacia atrás, a las que ya la superaron, y las fases de escritura no pueden solaparse: eso es un conflicto sin elemento.} forward {La validación mira hacia delante, a lo que las transacciones activas llevan leído. Falla la que valida.} die {Al confirmarse, una transacción marca a las activas con las que tiene conflicto, que fallan al llegar a su confirmación.} other {Al confirmarse, una transacción aborta en el acto a las activas con las que tiene conflicto.}}",
  },
  failedIsGone: {
    en: "One that fails does not restart, and is compared with nobody afterwards.",
    es: "La que falla no se reinicia y ya no se compara con ninguna.",
  },
  locksOnUse: {
    en: "Locks are taken only when needed, may be upgraded, and are never downgraded.",
    es: "Los bloqueos se toman solo cuando hacen falta, pueden convertirse en exclusivos y nunca se degradan.",
  },
  earlyRelease: {
    en: "Basic two-phase locking releases each lock as early as it can.",
    es: "El bloqueo en dos fases básico libera cada bloqueo lo antes posible.",
  },
  ignoringIsNoStop: {
    en: "Ignoring a write does not count as stopping it.",
    es: "Ignorar una escritura no cuenta como detenerla.",
  },
  validatesAtCommit: {
    en: "Validation is at the commit, against those that committed since the transaction’s first operation.",
    es: "Se valida al confirmar, frente a las que se confirmaron desde la primera operación de la transacción.",
  },
  textbookLevels: {
    en: "A level is judged by the textbook’s table of the anomalies that it allows.",
    es: "Cada nivel se evalúa por la tabla de anomalías permitidas del libro de texto.",
  },
  asWritten: {
    en: "It can happen only if, with every transaction at that level, nothing waits or fails and every read sees what it sees as written.",
    es: "Solo puede darse si, con todas las transacciones en ese nivel, nada espera ni falla y cada lectura ve lo mismo que en el plan escrito.",
  },
  rangeChange: {
    en: "A change in which items a range holds is a phantom, and no other anomaly.",
    es: "Un cambio en los elementos que contiene un rango es un fantasma, y ninguna otra anomalía.",
  },
  rangeLocks: {
    en: "A range read that locks takes its rows in order, and waits for uncommitted inserts and deletes.",
    es: "Una lectura de rango con bloqueos toma sus filas en orden y espera a las inserciones y borrados sin confirmar.",
  },
  snapshotStart: {
    en: "{model, select, innodb {A snapshot is taken at a transaction’s first read.} other {A snapshot is taken at a transaction’s first operation.}}",
    es: "{model, select, innodb {La instantánea se toma en la primera lectura de la transacción.} other {La instantánea se toma en la primera operación de la transacción.}}",
  },
  firstCommitter: {
    en: "The first committer wins, and nobody waits.",
    es: "Gana la primera en confirmar, y nadie espera.",
  },
  serializableFailure: {
    en: "Where SERIALIZABLE finds a conflict, the first to commit survives. The other fails as soon as both the conflict and that commit have happened, at its next step.",
    es: "Cuando SERIALIZABLE detecta un conflicto, sobrevive la primera en confirmar. La otra falla en su primer paso en que ya se han dado el conflicto y esa confirmación.",
  },
  snapshotCheck: {
    en: "innodb_snapshot_isolation is {on, select, true {on} other {off}}.",
    es: "innodb_snapshot_isolation está {on, select, true {activado} other {desactivado}}.",
  },
  waitsAndFailures: {
    en: "A waiting transaction’s later steps are held back, and no wait times out. One that fails is rolled back at once and not tried again.",
    es: "Los pasos de una transacción en espera quedan retenidos, y ninguna espera caduca. La que falla se deshace en el acto y no se reintenta.",
  },
  failures: {
    en: "A transaction that fails is rolled back at once and not tried again.",
    es: "Una transacción que falla se deshace en el acto y no se reintenta.",
  },
  ownRollback: {
    en: "A rollback that a transaction asks for is not a failure.",
    es: "Que una transacción pida deshacerse no cuenta como fallo.",
  },
  sessions: {
    en: "Each session is one transaction. Every statement finds its rows through the primary key, the first column.",
    es: "Cada sesión es una transacción. Toda sentencia localiza sus filas por la clave primaria, que es la primera columna.",
  },
  ranges: {
    en: "A range includes both its ends. A write that finds no row changes nothing and does not fail.",
    es: "Un rango incluye sus dos extremos. Una escritura que no encuentra su fila no cambia nada ni falla.",
  },
  rowInSnapshot: {
    en: "Where reads use a snapshot, a write looks for its row in that snapshot too.",
    es: "Si las lecturas usan una instantánea, las escrituras también buscan su fila en ella.",
  },
  exclusiveOnly: { en: "There are exclusive locks only.", es: "Solo hay bloqueos exclusivos." },
  rejectedOrWaits: {
    en: "A request that breaks the protocol is rejected, and does not wait.",
    es: "Una solicitud que incumple el protocolo se rechaza; no espera.",
  },
  fewestLocks: {
    en: "An access locks just the node that it names, with what the protocol needs for that, unless it is covered already. A node is held in one mode, to the end.",
    es: "Un acceso bloquea solo el nodo que nombra, con lo que el protocolo exija para ello, salvo que ya esté cubierto. Cada nodo se mantiene en un solo modo, hasta el final.",
  },
  equalKeyRight: {
    en: "A key equal to one in an inner node lies to its right.",
    es: "Una clave igual a la de un nodo interno queda a su derecha.",
  },
  coupling: {
    en: "Ancestors are released as early as lock coupling allows.",
    es: "Los antecesores se liberan tan pronto como lo permite el acoplamiento de bloqueos.",
  },
  alwaysSplits: {
    en: "An overfull node always splits. Links between leaves are ignored.",
    es: "Un nodo desbordado siempre se divide. Se ignoran los enlaces entre hojas.",
  },
  wayDown: {
    en: "The tables ask only about the way down.",
    es: "Las tablas solo preguntan por el descenso.",
  },
  nestedReads: {
    en: "{reads, select, shared {Shared locks never hold up a read.} other {A read waits for any holder that is not its ancestor, even a shared one.}}",
    es: "{reads, select, shared {Los bloqueos compartidos nunca detienen una lectura.} other {Una lectura espera a cualquier poseedora que no sea antecesora suya, aunque el bloqueo sea compartido.}}",
  },
  nesting: {
    en: "Nesting is {nesting, select, closed {closed} other {open}}.",
    es: "El anidamiento es {nesting, select, closed {cerrado} other {abierto}}.",
  },
  abortedLocks: {
    en: "The locks of an aborted child {locks, select, released {are released} other {pass to its parent}}.",
    es: "Los bloqueos de una hija abortada {locks, select, released {se liberan} other {pasan a su padre}}.",
  },
  monitor: {
    en: "The monitor is a scheduler under which reads take no locks, and a clash is settled by rolling one transaction back to a savepoint.",
    es: "El monitor es un planificador con el que las lecturas no toman bloqueos y cada conflicto se resuelve haciendo retroceder una transacción hasta un savepoint.",
  },
  treeNotation: {
    en: "{lock} takes a lock, and {unlock} releases it.",
    es: "{lock} toma un bloqueo y {unlock} lo libera.",
  },
  modeNotation: {
    en: "A lock is written with its mode: sl for S, xl for X, isl for IS, ixl for IX and sixl for SIX. An unlock is u.",
    es: "Un bloqueo se escribe con su modo: sl para S, xl para X, isl para IS, ixl para IX y sixl para SIX. Una liberación se escribe u.",
  },
} satisfies Messages;
