import type { Statements } from "../statement.ts";

export const isolation: Statements = {
  "committed-dirty": {
    holds: false,
    claim: {
      en: "At READ COMMITTED, a transaction can read a value that is later rolled back.",
      es: "En READ COMMITTED, una transacción puede leer un valor que otra deshace después.",
    },
    reason: {
      en: "It reads only what others have committed.",
      es: "Solo lee lo que las demás han confirmado.",
    },
  },
  "committed-repeats": {
    holds: false,
    claim: {
      en: "At READ COMMITTED, a transaction that reads a row twice, and does not change it, gets the same value both times.",
      es: "En READ COMMITTED, una transacción que lee dos veces una fila sin modificarla obtiene el mismo valor las dos veces.",
    },
    reason: {
      en: "Another can change the row and commit in between.",
      es: "Otra puede modificar la fila y confirmar entre las dos lecturas.",
    },
    example: {
      protocol: "isolation",
      schedule: "r1(x) w2(x) c2 r1(x) c1",
      model: "locking",
      level: "read-committed",
    },
  },
  "row-locks-phantom": {
    holds: true,
    claim: {
      en: "A transaction that keeps a lock on every row that it has read can still see a phantom.",
      es: "Una transacción que mantiene bloqueadas todas las filas que ha leído aún puede ver un fantasma.",
    },
    reason: {
      en: "A row that does not exist yet has no lock.",
      es: "Una fila que todavía no existe no está bloqueada.",
    },
    example: {
      protocol: "isolation",
      schedule: "q1(a-m) i2(c) c2 q1(a-m) c1",
      model: "locking",
      level: "repeatable-read",
    },
  },
  "long-locks-repeat": {
    holds: true,
    claim: {
      en: "If read locks are held until commit, there is no non-repeatable read.",
      es: "Si los bloqueos de lectura se mantienen hasta la confirmación, no hay lecturas no repetibles.",
    },
    reason: {
      en: "Nobody else can write the row in between.",
      es: "Nadie más puede escribir la fila entre las dos lecturas.",
    },
  },
  "range-locks-serializable": {
    holds: true,
    claim: {
      en: "Locks on rows and on the ranges searched, all held until commit, make the committed transactions serializable.",
      es: "Bloquear las filas y los rangos consultados, y mantenerlo todo hasta la confirmación, hace serializables las transacciones que confirman.",
    },
    reason: {
      en: "It is two-phase locking, with the rows that do not exist yet locked too.",
      es: "Es el bloqueo en dos fases, extendido a las filas que todavía no existen.",
    },
  },
  "snapshot-serializable": {
    holds: false,
    claim: {
      en: "Snapshot isolation guarantees serializability.",
      es: "El aislamiento de instantánea garantiza la serializabilidad.",
    },
    reason: {
      en: "It allows write skew: each transaction writes what the other has read.",
      es: "Admite la escritura sesgada: cada transacción escribe lo que ha leído la otra.",
    },
    example: { protocol: "isolation", schedule: "r1(x) r2(y) w1(y) w2(x) c1 c2", model: "snapshot" },
  },
  "snapshot-two-writers": {
    holds: false,
    claim: {
      en: "Under snapshot isolation, two concurrent transactions that write the same row can both commit.",
      es: "Con aislamiento de instantánea, dos transacciones concurrentes que escriben la misma fila pueden confirmar las dos.",
    },
    reason: {
      en: "The first wins, and the other is aborted.",
      es: "Gana la primera y la otra aborta.",
    },
  },
  "snapshot-reads-wait": {
    holds: true,
    claim: {
      en: "Under snapshot isolation, a read never waits for a writer.",
      es: "Con aislamiento de instantánea, una lectura nunca espera a quien escribe.",
    },
    reason: {
      en: "It reads an older version instead.",
      es: "En lugar de esperar, lee una versión anterior.",
    },
  },
  "snapshot-fresh": {
    holds: false,
    claim: {
      en: "Under snapshot isolation, each read sees all that was committed before that read.",
      es: "Con aislamiento de instantánea, cada lectura ve todo lo confirmado antes de esa lectura.",
    },
    reason: {
      en: "It sees what was committed when the transaction’s snapshot was taken.",
      es: "Ve lo que estaba confirmado cuando se tomó la instantánea de la transacción.",
    },
    example: { protocol: "isolation", schedule: "r1(y) w2(x) c2 r1(x) c1", model: "snapshot" },
  },
  "read-only-anomaly": {
    holds: true,
    claim: {
      en: "Under snapshot isolation, adding a transaction that only reads can make a serializable execution non-serializable.",
      es: "Con aislamiento de instantánea, añadir una transacción que solo lee puede hacer que una ejecución serializable deje de serlo.",
    },
    reason: {
      en: "The reader can see a state that no serial order of the writers passes through, given what they read.",
      es: "Puede ver un estado por el que no pasa ningún orden en serie compatible con lo que leyeron las demás.",
    },
    example: {
      protocol: "isolation",
      schedule: "r2(x) r2(y) w1(y) c1 r3(x) r3(y) c3 w2(x) c2",
      model: "snapshot",
    },
  },
  "short-locks-lose": {
    holds: true,
    claim: {
      en: "If a read lock is released as soon as the read is done, an update can be lost, even though write locks are held until commit.",
      es: "Si el bloqueo de lectura se libera nada más leer, puede perderse una actualización aunque los de escritura se mantengan hasta la confirmación.",
    },
    reason: {
      en: "Both transactions can read the old value before either writes.",
      es: "Las dos transacciones pueden leer el valor antiguo antes de que ninguna escriba.",
    },
    example: {
      protocol: "isolation",
      schedule: "r1(x) r2(x) w2(x) c2 w1(x) c1",
      model: "locking",
      level: "read-committed",
    },
  },
  "committed-consistent": {
    holds: false,
    claim: {
      en: "A transaction that reads only committed values sees a consistent state of the database.",
      es: "Una transacción que solo lee valores confirmados ve un estado consistente de la base de datos.",
    },
    reason: {
      en: "It can read one item before another transaction’s changes, and a second after them.",
      es: "Puede leer un elemento antes de los cambios de otra transacción y otro después.",
    },
    example: {
      protocol: "isolation",
      schedule: "r1(x) w2(x) w2(y) c2 r1(y) c1",
      model: "locking",
      level: "read-committed",
    },
  },
};
