import { analysis } from "../../../../engine/analysis/messages/analysis.ts";
import { definitions } from "../../../../engine/analysis/messages/definitions.ts";
import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";
import { features } from "../../../messages/features.ts";
import { schedules } from "../shared/messages.ts";
import { recoveryMistakes } from "../shared/mistake-messages.ts";

export const recoverability = {
  title: { en: "Recoverability", es: "Recuperabilidad" },
  summary: {
    en: "Place a schedule among the recoverable, cascadeless, strict and rigorous ones, and follow an abort’s cascade.",
    es: "Decide si un plan es recuperable, sin abortos en cascada, estricto o riguroso, y averigua a quién arrastra un aborto.",
  },
  lessonIdea: {
    en: "Any transaction may abort, and its writes are then undone. Whoever has read one of them has worked on a value that never was, and must be undone too; so must whoever read from those. That is a cascade.",
    es: "Cualquier transacción puede abortar, y entonces se deshacen sus escrituras. Quien haya leído alguna ha trabajado con un valor que nunca existió y también debe deshacerse, igual que quienes hayan leído de ella. Eso es una cascada.",
  },
  lessonReads: {
    en: "A commit cannot be undone. So a schedule is recoverable only if each reader commits after the writers that it read from. It is cascadeless if readers wait longer still, and read only what is committed.",
    es: "Una confirmación no se puede deshacer. Por eso un plan solo es recuperable si quien lee se confirma después de aquellas de las que leyó. Y evita los abortos en cascada si las lecturas esperan aún más y solo leen lo ya confirmado.",
  },
  lessonStrict: {
    en: "A strict schedule also forbids overwriting an uncommitted write, so undoing is just putting the old value back. A rigorous one also forbids writing what an active transaction has read. Each class lies within the one before.",
    es: "Un plan estricto prohíbe además sobrescribir una escritura sin confirmar, de modo que deshacer es solo reponer el valor anterior. Uno riguroso prohíbe también escribir lo que ha leído una transacción activa. Cada clase está contenida en la anterior.",
  },

  statement: {
    en: "{apart, select, true {Classify schedule A by how well it survives aborts. Then follow the abort of {aborted} in the separate schedule B.} other {Classify this schedule by how well it survives aborts. Then follow the abort of {aborted}.}}",
    es: "{apart, select, true {Clasifica el plan A según su recuperabilidad. Después averigua qué provoca el aborto de {aborted} en el plan B, que es independiente.} other {Clasifica este plan según su recuperabilidad. Después averigua qué provoca el aborto de {aborted}.}}",
  },
  breakRule: {
    en: "A class is broken by the first operation after which the schedule so far is no longer in it. For recoverability, that is always a commit.",
    es: "Una clase se incumple en la primera operación tras la cual lo ejecutado hasta ahí deja de pertenecer a ella. En el caso de la recuperabilidad, siempre es una confirmación.",
  },
  cascadeRule: {
    en: "An abort drags down every transaction that read from the aborted one, or from another that is dragged down, and no others.",
    es: "Un aborto arrastra a toda transacción que haya leído de la abortada o de otra arrastrada, y a ninguna más.",
  },
  breaks: {
    en: "Which operation{apart, select, true { of A} other {}}, if any, first breaks each class?",
    es: "¿Qué operación{apart, select, true { de A} other {}} es la primera en incumplir cada clase, si alguna lo hace?",
  },
  class: { en: "Class", es: "Clase" },
  brokenBy: { en: "First broken by", es: "La rompe" },
  holds: { en: "none: it holds", es: "ninguna: se cumple" },
  narrowest: {
    en: "What is the narrowest class that {apart, select, true {A} other {the schedule}} belongs to?",
    es: "¿Cuál es la clase más restrictiva a la que pertenece {apart, select, true {A} other {el plan}}?",
  },
  noClass: { en: "Not recoverable", es: "No recuperable" },
  cascade: {
    en: "{apart, select, true {In B, who} other {Who}} is dragged down by the abort of {aborted}?",
    es: "{apart, select, true {En B, ¿a} other {¿A}} quiénes arrastra el aborto de {aborted}?",
  },
  follows: {
    en: "This is not true of the schedule, but it follows from your table, so it earns credit.",
    es: "Esto no se cumple en el plan, pero se deduce de tu tabla, así que puntúa.",
  },
  verdict: {
    en: "{class}: {step, plural, =0 {yes} other {no, from step #}}.",
    es: "{class}: {step, plural, =0 {sí} other {no, desde el paso #}}.",
  },
  conclusion: {
    en: "So the narrowest class is: {class}.",
    es: "Por tanto, la clase más restrictiva es: {class}.",
  },
  itsSteps: { en: "The steps that break it", es: "Los pasos que lo incumplen" },
  cascadeHeading: { en: "The cascade", es: "La cascada" },
  hintReads: {
    en: "Start with the reads. For each, find the write that it sees, and whether that writer has committed yet. Then compare the two commits.",
    es: "Empieza por las lecturas. Busca qué escritura ve cada una y si quien la hizo ya se ha confirmado. Después compara las dos confirmaciones.",
  },
  hintOverwrites: {
    en: "Now the writes. Has a transaction that is still active written the item before (not strict), or read it (not rigorous)?",
    es: "Ahora las escrituras. ¿Alguna transacción aún activa ha escrito antes ese elemento (no es estricto) o lo ha leído (no es riguroso)?",
  },
  hintCascade: {
    en: "The cascade starts with those that read from {aborted} itself: {readers}. Go on from there.",
    es: "La cascada empieza por quienes leyeron directamente de {aborted}: {readers}. Sigue desde ahí.",
  },

  ...recoveryMistakes,
  "cascade-stops-at-readers": {
    en: "Stopping the cascade at the direct readers",
    es: "Detener la cascada en las lectoras directas",
  },
  "cascade-stops-at-readers-correction": {
    en: "A transaction that is dragged down has its writes undone too, so its own readers fall with it.",
    es: "A una transacción arrastrada también se le deshacen sus escrituras, así que quienes leyeron de ella caen con ella.",
  },
  "cascade-takes-every-follower": {
    en: "Aborting everyone who used the same items",
    es: "Abortar a todas las que usaron los mismos elementos",
  },
  "cascade-takes-every-follower-correction": {
    en: "Only seeing an undone value drags a transaction down. Overwriting it does not, nor does reading a later write by someone who survives.",
    es: "A una transacción solo la arrastra haber visto un valor deshecho. No la arrastra sobrescribirlo ni leer una escritura posterior de otra que sobrevive.",
  },
  "feature-class": { en: "Narrowest class", es: "Clase más estricta" },
  "feature-fallen": { en: "Cascading aborts", es: "Abortos en cascada" },
  classifyOnly: {
    en: "Classify this schedule by how well it survives aborts.",
    es: "Clasifica este plan según su recuperabilidad.",
  },
  noCascade: {
    en: "The question does not ask whom an abort drags down. For that, the schedule needs just one abort, and those that it drags down must neither have ended nor go on after it.",
    es: "La pregunta no plantea qué transacciones se abortan en cascada. Para eso el plan necesita un único aborto, y las transacciones afectadas no pueden haber terminado ni continuar después.",
  },
} satisfies Messages;

export const say = sayFrom({ recoverability, schedules, analysis, definitions, features });
