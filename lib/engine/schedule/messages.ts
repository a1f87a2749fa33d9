import type { Messages } from "../../language/locales.ts";
import { sayFrom } from "../../language/message.ts";

export const input = {
  emptySchedule: {
    en: "The schedule is empty. Write its operations in order, such as r1(x) w2(x) c1 c2.",
    es: "La planificación está vacía. Escribe sus operaciones en orden, por ejemplo r1(x) w2(x) c1 c2.",
  },
  unknownOperation: {
    en: "“{text}” is not an operation. Use r (read), w (write), c (commit) or a (abort), as in r1(x) w2(x) c1 a2.",
    es: "«{text}» no es una operación. Usa r (leer), w (escribir), c (confirmar) o a (abortar), como en r1(x) w2(x) c1 a2.",
  },
  misspeltOperation: {
    en: "“{text}” is not an operation. Did you mean “{guess}”?",
    es: "«{text}» no es una operación. ¿Querías decir «{guess}»?",
  },
  unexpectedText: {
    en: "“{text}” does not belong here. Remove it, or write an operation such as r1(x).",
    es: "«{text}» no encaja aquí. Quítalo o escribe una operación como r1(x).",
  },
  missingTransaction: {
    en: "“{text}” does not say which transaction does it. Add its number, as in {example}.",
    es: "«{text}» no dice qué transacción lo hace. Añade su número, como en {example}.",
  },
  twoTransactions: {
    en: "This operation is given to both T{first} and T{second}. Keep one of the two numbers.",
    es: "Esta operación se atribuye a T{first} y también a T{second}. Deja solo uno de los dos números.",
  },
  badTransaction: {
    en: "“{text}” cannot number a transaction. Use 1 to {limit, number}; 0 stands for the initial values.",
    es: "«{text}» no puede numerar una transacción. Usa de 1 a {limit, number}; el 0 representa los valores iniciales.",
  },
  missingOperation: {
    en: "T{tx} is named here, but does nothing. Add its operation, as in T{tx}:R(x), or remove it.",
    es: "Aquí se nombra a T{tx}, pero no hace nada. Añade su operación, como en T{tx}:R(x), o quítala.",
  },
  missingItem: {
    en: "“{text}” needs a name in brackets, as in {example}.",
    es: "«{text}» necesita un nombre entre paréntesis, como en {example}.",
  },
  unexpectedItem: {
    en: "“{text}” takes no item. Write {example}.",
    es: "«{text}» no lleva ningún elemento. Escribe {example}.",
  },
  severalItems: {
    en: "“{text}” seems to name more than one item. Write one operation for each, or give a value as in w1(x=5).",
    es: "«{text}» parece nombrar más de un elemento. Escribe una operación para cada uno, o indica un valor como en w1(x=5).",
  },
  badName: {
    en: "“{text}” cannot be a name. Use letters, digits and _, at most {limit} of them.",
    es: "«{text}» no puede ser un nombre. Usa letras, cifras y _, como mucho {limit}.",
  },
  badRange: {
    en: "“{text}” is not a range. Give its first and last name, as in q1(a-m).",
    es: "«{text}» no es un rango. Indica su primer y su último nombre, como en q1(a-m).",
  },
  backwardRange: {
    en: "The range {from}-{to} runs backwards. Names compare letter by letter, so write {to}-{from}.",
    es: "El rango {from}-{to} va al revés. Los nombres se comparan letra a letra, así que escribe {to}-{from}.",
  },
  unclosedBracket: {
    en: "This “{open}” is never closed. Add the missing “{close}”.",
    es: "Este «{open}» no se cierra. Añade el «{close}» que falta.",
  },
  ambiguousItem: {
    en: "“{text}” could be one operation or several. Put each item in brackets, as in r1(x) w2(y).",
    es: "«{text}» puede ser una operación o varias. Pon cada elemento entre paréntesis, como en r1(x) w2(y).",
  },
  ambiguousL: {
    en: "“l” could mean lock or leer (read) here. Write xl{tx}({item}) for a lock, or r{tx}({item}) for a read.",
    es: "Aquí «l» puede significar bloqueo (lock) o leer. Escribe xl{tx}({item}) para un bloqueo o r{tx}({item}) para una lectura.",
  },
  secondLabel: {
    en: "“{text}” starts a second schedule. Give one schedule at a time.",
    es: "«{text}» empieza una segunda planificación. Indica las planificaciones de una en una.",
  },
  afterEnd: {
    en: "{text} comes after T{tx} has {end, select, commit {committed} other {aborted}}. Move it before {ending}, or give it to another transaction.",
    es: "{text} aparece cuando T{tx} ya ha {end, select, commit {confirmado} other {abortado}}. Colócala antes de {ending} o asígnala a otra transacción.",
  },
  lateBegin: {
    en: "T{tx} has already begun. Put b{tx} once, before its other operations, or leave it out.",
    es: "T{tx} ya ha empezado. Pon b{tx} una sola vez, antes de sus demás operaciones, u omítelo.",
  },
  crowdedRow: {
    en: "This row has operations in more than one column, so their order is unknown. Give each its own row.",
    es: "Esta fila tiene operaciones en más de una columna, así que no se sabe su orden. Pon cada una en su propia fila.",
  },
  strayCell: {
    en: "“{text}” is in a column that has no transaction. Head the column with one, such as T1, or remove the cell.",
    es: "«{text}» está en una columna sin transacción. Encabeza la columna con una, por ejemplo T1, o quita la celda.",
  },
  rowPerTransaction: {
    en: "This lists the operations transaction by transaction, which leaves their order open. Write them in the order in which they run, or in a table with a column for each transaction.",
    es: "Aquí las operaciones aparecen transacción por transacción, así que no se sabe su orden. Escríbelas en el orden en que se ejecutan, o en una tabla con una columna por transacción.",
  },
  spacedTable: {
    en: "This looks like a table lined up with spaces. Separate its columns with tabs or with |.",
    es: "Esto parece una tabla alineada con espacios. Separa sus columnas con tabuladores o con |.",
  },
  tooLong: {
    en: "The schedule is longer than the limit of {limit, number} characters.",
    es: "La planificación supera el límite de {limit, number} caracteres.",
  },
  tooManyOperations: {
    en: "The schedule has more than the limit of {limit, number} operations.",
    es: "La planificación supera el límite de {limit, number} operaciones.",
  },
} satisfies Messages;

export const say = sayFrom({ input });
export type NotationFault = keyof typeof input;
