import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";
import { conflictMistakes, schedules } from "../shared/messages.ts";

export const conflictEquivalence = {
  title: { en: "Conflict equivalence", es: "Equivalencia por conflictos" },
  summary: {
    en: "Mark the conflicts, then decide whether two schedules are conflict equivalent.",
    es: "Marca los conflictos y decide si dos planes son equivalentes por conflictos.",
  },
  lessonConflict: {
    en: "Most pairs of operations can run in either order with the same result. Order matters only when two different transactions use the same item and at least one of them writes it. Such a pair is a conflict.",
    es: "Casi todos los pares de operaciones dan el mismo resultado en cualquier orden. El orden solo importa cuando dos transacciones distintas usan el mismo elemento y al menos una lo escribe. Ese par es un conflicto.",
  },
  lessonEquivalence: {
    en: "Two schedules of the same operations are conflict equivalent if every conflict is in the same order in both. Then one can be turned into the other by swapping neighbours that do not conflict. A single reversed conflict is enough to say no, however alike they look.",
    es: "Dos planes con las mismas operaciones son equivalentes por conflictos si cada conflicto está en el mismo orden en ambos. Entonces se puede pasar de uno a otro intercambiando operaciones contiguas que no están en conflicto. Basta un conflicto invertido para decir que no, por mucho que se parezcan.",
  },

  statement: {
    en: "Schedules A and B hold the same operations. Decide whether they are conflict equivalent.",
    es: "Los planes A y B contienen las mismas operaciones. Decide si son equivalentes por conflictos.",
  },
  equivalenceRule: {
    en: "Two schedules are conflict equivalent if they put every conflicting pair in the same order.",
    es: "Dos planes son equivalentes por conflictos si ponen en el mismo orden cada par en conflicto.",
  },
  listRule: {
    en: "The pairs listed include all the conflicts. Each is written in the order that it has in A.",
    es: "Entre los pares de la lista están todos los conflictos. Cada uno aparece en el orden que tiene en A.",
  },
  pair: { en: "{first} and {second}", es: "{first} y {second}" },
  conflicts: { en: "Which of these pairs conflict?", es: "¿Cuáles de estos pares están en conflicto?" },
  swapped: {
    en: "Which of them, conflicting or not, are the other way round in B?",
    es: "¿Cuáles, estén o no en conflicto, aparecen en orden inverso en B?",
  },
  verdict: { en: "Are A and B conflict equivalent?", es: "¿Son A y B equivalentes por conflictos?" },
  follows: {
    en: "This is not true of the schedules, but it follows from the pairs you ticked, so it earns credit.",
    es: "Esto no se cumple en los planes, pero se deduce de los pares que marcaste, así que puntúa.",
  },
  found: { en: "Conflicts so far", es: "Conflictos hasta ahora" },
  inFirst: { en: "In the first", es: "En el primero" },
  inSecond: { en: "In the second", es: "En el segundo" },
  judgement: {
    en: "{first} and {second} {why, select, conflict {conflict} reads {do not conflict, as both are reads} items {do not conflict, as their items differ} other {do not conflict, as they belong to one transaction}}. B {swapped, select, true {reverses them} other {keeps their order}}.",
    es: "{first} y {second} {why, select, conflict {están en conflicto} reads {no están en conflicto, porque las dos son lecturas} items {no están en conflicto, porque usan elementos distintos} other {no están en conflicto, porque son de la misma transacción}}. B {swapped, select, true {las invierte} other {mantiene su orden}}.",
  },
  conclusion: {
    en: "{reason} So they are {equivalent, select, true {} other {not }}conflict equivalent.",
    es: "{reason} Por tanto, {equivalent, select, true {} other {no }}son equivalentes por conflictos.",
  },
  hintTest: {
    en: "Ask three things of each pair: different transactions? the same item? at least one write?",
    es: "Pregúntate tres cosas de cada par: ¿son de transacciones distintas?, ¿usan el mismo elemento?, ¿hay al menos una escritura?",
  },
  hintCount: {
    en: "There {count, plural, one {is one conflict} other {are # conflicts}}.",
    es: "Hay {count, plural, one {un conflicto} other {# conflictos}}.",
  },
  hintVerdict: {
    en: "The answer is no exactly if some pair belongs in both of your lists.",
    es: "La respuesta es no justo cuando algún par está en tus dos listas.",
  },
  noOtherOrder: {
    en: "The two schedules have their reads and writes in the very same order, so there is nothing to compare.",
    es: "Los dos planes tienen sus lecturas y escrituras exactamente en el mismo orden, así que no hay nada que comparar.",
  },

  "own-operations-conflict": {
    en: "Finding conflicts within one transaction",
    es: "Ver conflictos dentro de una misma transacción",
  },
  "own-operations-conflict-correction": {
    en: "A transaction’s own operations keep their order in every schedule, so they are never counted as conflicts.",
    es: "Las operaciones de una misma transacción mantienen su orden en cualquier plan, así que nunca cuentan como conflictos.",
  },
  "different-items-conflict": {
    en: "Finding conflicts between different items",
    es: "Ver conflictos entre elementos distintos",
  },
  "different-items-conflict-correction": {
    en: "A write affects only its own item. Operations on different items give the same result in either order.",
    es: "Una escritura solo afecta a su propio elemento. Las operaciones sobre elementos distintos dan el mismo resultado en cualquier orden.",
  },
  "feature-equivalent": { en: "Equivalent", es: "Equivalentes" },
  "feature-conflicts": { en: "Conflicts", es: "Conflictos" },
  "feature-swapped": { en: "Swapped conflicts", es: "Conflictos invertidos" },
  ...conflictMistakes,
  numberedPair: {
    en: "{first} (step {from}) and {second} (step {to})",
    es: "{first} (paso {from}) y {second} (paso {to})",
  },
  verdictOnly: {
    en: "Decide whether schedules A and B are conflict equivalent.",
    es: "Decide si los planes A y B son equivalentes por conflictos.",
  },
  sameStepsRule: {
    en: "Two schedules are conflict equivalent if each transaction does the same reads and writes in both, in the same order, and every conflicting pair is in the same order.",
    es: "Dos planes son equivalentes por conflictos si cada transacción hace en ambos las mismas lecturas y escrituras, en el mismo orden, y cada par en conflicto aparece en el mismo orden.",
  },
  noPairs: {
    en: "The question asks for the verdict alone. It lists pairs only where both schedules hold the same transactions, step for step, with at most {most} conflicts.",
    es: "La pregunta solo pide el veredicto. Solo enumera pares si ambos planes tienen las mismas transacciones, paso a paso, con {most} conflictos como máximo.",
  },
} satisfies Messages;

export const say = sayFrom({ conflictEquivalence, schedules });
