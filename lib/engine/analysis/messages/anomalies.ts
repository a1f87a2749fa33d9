import type { Messages } from "../../../language/locales.ts";

export const anomalies = {
  "dirty-write": { en: "Dirty write", es: "Escritura sucia" },
  "dirty-write-definition": {
    en: "A transaction writes an item that another has written and has not yet committed or aborted.",
    es: "Una transacción escribe un elemento que otra ha escrito sin haberse confirmado ni abortado todavía.",
  },
  "dirty-write-witness": {
    en: "{op2} overwrites {op1} while {tx1} is still active.",
    es: "{op2} sobrescribe {op1} cuando {tx1} sigue activa.",
  },

  "dirty-read": { en: "Dirty read", es: "Lectura sucia" },
  "dirty-read-definition": {
    en: "A transaction reads a value that another has written and not yet committed.",
    es: "Una transacción lee un valor que otra ha escrito y aún no ha confirmado.",
  },
  "dirty-read-witness": {
    en: "{op2} sees the value of {item1} that {op1} wrote, while {tx1} is still active.",
    es: "{op2} ve el valor de {item1} que escribió {op1}, cuando {tx1} sigue activa.",
  },

  "aborted-read": { en: "Aborted read", es: "Lectura abortada" },
  "aborted-read-definition": {
    en: "A transaction reads a value whose writer later aborts.",
    es: "Una transacción lee un valor escrito por otra que después aborta.",
  },
  "aborted-read-witness": {
    en: "{op2} sees the value of {item1} that {op1} wrote, and then {tx1} aborts. {tx2} has read a value that is never committed.",
    es: "{op2} ve el valor de {item1} que escribió {op1}, y después {tx1} aborta. {tx2} ha leído un valor que nunca se confirma.",
  },

  "intermediate-read": { en: "Intermediate read", es: "Lectura intermedia" },
  "intermediate-read-definition": {
    en: "A transaction reads a value of an item that its writer goes on to write again.",
    es: "Una transacción lee un valor de un elemento que quien lo escribió vuelve a escribir después.",
  },
  "intermediate-read-witness": {
    en: "{op2} sees the value that {op1} wrote, and then {tx1} writes {item1} again. {tx2} has read unfinished work.",
    es: "{op2} ve el valor que escribió {op1}, y después {tx1} vuelve a escribir {item1}. {tx2} ha leído un trabajo a medias.",
  },

  "non-repeatable-read": { en: "Non-repeatable read", es: "Lectura no repetible" },
  "non-repeatable-read-definition": {
    en: "A transaction reads an item twice and, because of another transaction, gets different values.",
    es: "Una transacción lee un elemento dos veces y, por culpa de otra, obtiene valores distintos.",
  },
  "non-repeatable-read-broad": {
    en: "A transaction writes an item that another, still active, has read, or in some other way makes its next read differ.",
    es: "Una transacción escribe un elemento que ha leído otra aún activa, o hace de otro modo que su siguiente lectura sea distinta.",
  },
  "non-repeatable-read-witness": {
    en: "{tx1} reads {item1} twice, and {op2} changes it in between, so the two reads see different values.",
    es: "{tx1} lee {item1} dos veces, y {op2} lo cambia entre una y otra, así que las dos lecturas ven valores distintos.",
  },
  "non-repeatable-read-possible": {
    en: "{op2} changes {item1} after {op1}, while {tx1} is still active. If {tx1} read it again, it would see another value.",
    es: "{op2} cambia {item1} después de {op1}, cuando {tx1} sigue activa. Si {tx1} lo leyera de nuevo, vería otro valor.",
  },

  phantom: { en: "Phantom", es: "Fantasma" },
  "phantom-definition": {
    en: "A transaction reads a range twice and, because of another transaction, finds a different set of items.",
    es: "Una transacción lee un rango dos veces y, por culpa de otra, encuentra un conjunto distinto de elementos.",
  },
  "phantom-broad": {
    en: "A transaction inserts or deletes an item in a range that another, still active, has read, or in some other way changes what that range holds.",
    es: "Una transacción inserta o borra un elemento en un rango que ha leído otra aún activa, o cambia de otro modo lo que contiene ese rango.",
  },
  "phantom-witness": {
    en: "{op1} and the later {op3} both cover {item1}, but only one of them finds it, because {op2} comes in between.",
    es: "Tanto {op1} como la posterior {op3} abarcan {item1}, pero solo una lo encuentra, porque {op2} ocurre entre las dos.",
  },
  "phantom-possible": {
    en: "{op2} changes which items lie in the range of {op1}, while {tx1} is still active. If {tx1} read the range again, it could find a different set.",
    es: "{op2} cambia los elementos del rango de {op1}, cuando {tx1} sigue activa. Si {tx1} leyera el rango de nuevo, podría encontrar otro conjunto.",
  },

  "lost-update": { en: "Lost update", es: "Actualización perdida" },
  "lost-update-definition": {
    en: "A transaction reads an item, another writes it, and the first then overwrites that write without having read it; neither aborts.",
    es: "Una transacción lee un elemento, otra lo escribe y la primera sobrescribe esa escritura sin haberla leído; ninguna aborta.",
  },
  "lost-update-witness": {
    en: "{tx1} reads {item1} with {op1}, and then {op2} changes it. {op3} overwrites it without reading it again, so the update of {tx2} is lost.",
    es: "{tx1} lee {item1} con {op1}, y después {op2} lo cambia. {op3} lo sobrescribe sin volver a leerlo, así que se pierde la actualización de {tx2}.",
  },

  "read-skew": { en: "Read skew", es: "Lectura sesgada" },
  "read-skew-definition": {
    en: "A transaction reads one item before another transaction writes it, and a different item as that other wrote it; neither aborts.",
    es: "Una transacción lee un elemento antes de que otra lo escriba, y otro elemento tal como lo escribió esa otra; ninguna aborta.",
  },
  "read-skew-witness": {
    en: "{op1} comes before {op2}, but {op4} sees {op3}. So {tx1} sees {item1} from before {tx2} and {item2} from after it.",
    es: "{op1} va antes que {op2}, pero {op4} ve {op3}. Así que {tx1} ve {item1} como estaba antes de {tx2} y {item2} como quedó después.",
  },

  "write-skew": { en: "Write skew", es: "Escritura sesgada" },
  "write-skew-definition": {
    en: "Each of two transactions reads an item that the other writes later, no item is written by both, and neither aborts.",
    es: "Cada una de dos transacciones lee un elemento que la otra escribe después, no hay ningún elemento que escriban las dos y ninguna aborta.",
  },
  "write-skew-witness": {
    en: "{op1} comes before {op2}, and {op3} before {op4}. {tx1} and {tx2} write different items, and each acts on a value that the other then changes.",
    es: "{op1} va antes que {op2}, y {op3} antes que {op4}. {tx1} y {tx2} escriben elementos distintos, y cada una actúa según un valor que la otra cambia después.",
  },

  "circular-information-flow": { en: "Circular information flow", es: "Flujo circular de información" },
  "circular-information-flow-definition": {
    en: "Transactions form a cycle in which each reads or overwrites what the one before it wrote.",
    es: "Varias transacciones forman un ciclo en el que cada una lee o sobrescribe lo que escribió la anterior.",
  },
  "circular-information-flow-edge": {
    en: "{to} depends on {from}, because {second} {access, select, write {overwrites} other {sees}} {first}.",
    es: "{to} depende de {from}, porque {second} {access, select, write {sobrescribe} other {ve}} {first}.",
  },
  "circular-information-flow-witness": {
    en: "So {start} depends on itself ({cycle}).",
    es: "Así que {start} depende de sí misma ({cycle}).",
  },

  "read-only-anomaly": { en: "Read-only anomaly", es: "Anomalía de solo lectura" },
  "read-only-anomaly-definition": {
    en: "The writers alone are serializable, but a transaction that only reads closes a cycle, and every cycle has three or more transactions.",
    es: "Las transacciones que escriben son serializables por sí solas, pero una que solo lee cierra un ciclo, y todo ciclo tiene tres o más transacciones.",
  },
  "read-only-anomaly-witness": {
    en: "The cycle runs through {readers}, which only {count, plural, one {reads} other {read}}. Without the read-only transactions there would be no cycle.",
    es: "El ciclo pasa por {readers}, que solo {count, plural, one {lee} other {leen}}. Sin las transacciones de solo lectura no habría ningún ciclo.",
  },
} satisfies Messages;
