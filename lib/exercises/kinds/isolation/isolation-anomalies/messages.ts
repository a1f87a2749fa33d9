import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";
import { features } from "../../../messages/features.ts";
import { isolationFeatures } from "../shared/messages/features.ts";
import { isolationMistakes } from "../shared/messages/mistakes.ts";
import { isolationRules } from "../shared/messages/rules.ts";

export const isolationAnomalies = {
  title: { en: "Anomalies and isolation levels", es: "Anomalías y niveles de aislamiento" },
  summary: {
    en: "Name the anomalies in a schedule, and say at which isolation levels it could happen.",
    es: "Identifica las anomalías de un plan y di en qué niveles de aislamiento podría darse.",
  },
  lessonIdea: {
    en: "An anomaly is something that a transaction could never see or suffer if it ran alone. Databases offer isolation levels that let some anomalies through, in return for less waiting and fewer failures.",
    es: "Una anomalía es algo que una transacción nunca vería ni sufriría si se ejecutara sola. Las bases de datos ofrecen niveles de aislamiento que dejan pasar algunas anomalías a cambio de menos esperas y menos fallos.",
  },
  lessonPatterns: {
    en: "Each anomaly is a small pattern. Follow one item at a time, and note where each transaction ends. A read or write after another’s uncommitted write is dirty. Another’s write between two reads makes a non-repeatable read; between a read and a write, a lost update. The skews take two items, and a phantom takes a range.",
    es: "Cada anomalía es un pequeño patrón. Sigue los elementos de uno en uno y fíjate en dónde termina cada transacción. Leer o escribir tras una escritura ajena sin confirmar es una operación sucia. Una escritura ajena entre dos lecturas da una lectura no repetible; entre una lectura y una escritura, una actualización perdida. Los sesgos necesitan dos elementos, y un fantasma, un rango.",
  },
  lessonLevels: {
    en: "The same level’s name means different things in different systems, so go by the mechanism. Walk through the schedule at each level, and stop at the first operation that would wait, fail, or read an older version. If there is none, the schedule can happen at that level.",
    es: "El mismo nombre de nivel significa cosas distintas en cada sistema, así que guíate por el mecanismo. Recorre el plan en cada nivel y detente en la primera operación que esperaría, fallaría o leería una versión anterior. Si no hay ninguna, el plan puede darse en ese nivel.",
  },

  statement: {
    en: "Find the anomalies in this schedule as it is written. Then decide whether it could happen under {model}.",
    es: "Busca las anomalías de este plan tal como está escrito. Después decide si podría darse con {model}.",
  },
  rows: {
    en: "At the start the table {count, plural, =0 {is empty} other {holds just {rows}}}.",
    es: "Al principio la tabla {count, plural, =0 {está vacía} other {solo contiene {rows}}}.",
  },
  readRule: {
    en: "As written, a read sees the last write of its item before it, unless that writer has aborted by then. Every write writes a new value.",
    es: "En el plan escrito, una lectura ve la última escritura anterior de su elemento, salvo que quien la hizo ya haya abortado. Cada escritura escribe un valor nuevo.",
  },
  rangeRule: {
    en: "Inserts and deletes count as writes, and a range read as a read of every item in its range. But a change in which items a range holds is a phantom, not a non-repeatable read or a lost update.",
    es: "Las inserciones y los borrados cuentan como escrituras, y una lectura de rango, como lectura de todos los elementos de su rango. Pero que cambien los elementos que contiene un rango es un fantasma, no una lectura no repetible ni una actualización perdida.",
  },
  asWrittenRule: {
    en: "The schedule can happen if it goes exactly as written with all its transactions at that level: no operation waits or fails, every write finds its row, and every read sees what it sees as written.",
    es: "El plan puede darse si transcurre exactamente como está escrito con todas sus transacciones en ese nivel: ninguna operación espera ni falla, toda escritura encuentra su fila y toda lectura ve lo mismo que en el plan escrito.",
  },
  textbookRule: {
    en: "The schedule can happen at a level that allows every anomaly that it shows. Dirty reads are allowed only at READ UNCOMMITTED, non-repeatable reads up to READ COMMITTED, and phantoms up to REPEATABLE READ.",
    es: "El plan puede darse en un nivel que permita todas sus anomalías. Las lecturas sucias solo se permiten en READ UNCOMMITTED; las no repetibles, hasta READ COMMITTED, y los fantasmas, hasta REPEATABLE READ.",
  },
  lostUpdateRule: {
    en: "Lost updates are allowed up to {level}.",
    es: "Las actualizaciones perdidas se permiten hasta {level}.",
  },
  noLostUpdateRule: {
    en: "No level allows lost updates.",
    es: "Ningún nivel permite actualizaciones perdidas.",
  },

  anomalies: {
    en: "Which anomalies does the schedule show?",
    es: "¿Qué anomalías presenta el plan?",
  },
  levels: {
    en: "Under {model}, at which levels could it happen?",
    es: "Con {model}, ¿en qué niveles podría darse?",
  },
  departure: {
    en: "Under {setting}, which is the first operation that does not go as written?",
    es: "Con {setting}, ¿cuál es la primera operación que no transcurre como está escrita?",
  },
  noDeparture: { en: "They all go as written", es: "Todas transcurren como están escritas" },
  levelsFollow: {
    en: "These levels are right for the anomalies that you named, so that slip costs nothing more.",
    es: "Estos niveles son los correctos para las anomalías que has marcado, así que ese error no resta más.",
  },

  hintItems: {
    en: "Take one item at a time. List who reads and writes it, in order, and note which of them have ended by then.",
    es: "Toma los elementos de uno en uno. Anota por orden quién lo lee y lo escribe, y cuáles han terminado ya en ese momento.",
  },
  hintCount: {
    en: "The schedule shows {count, plural, =0 {none} other {#}} of the listed anomalies.",
    es: "El plan {count, plural, =0 {no presenta ninguna} other {presenta #}} de las anomalías de la lista.",
  },
  hintWhere: { en: "Look at what happens to {items}.", es: "Fíjate en lo que ocurre con {items}." },

  itsSteps: { en: "The steps that make it", es: "Los pasos que la forman" },
  anomaliesHeading: { en: "The anomalies", es: "Las anomalías" },
  noOthers: {
    en: "{count, plural, =0 {The schedule fits none of the definitions.} other {It fits none of the other definitions.}}",
    es: "{count, plural, =0 {El plan no encaja en ninguna de las definiciones.} other {No encaja en ninguna de las demás definiciones.}}",
  },
  levelsHeading: { en: "Under {model}", es: "Con {model}" },
  possible: {
    en: "It can happen. Nothing waits or fails, and every read sees the write before it.",
    es: "Puede darse. Nada espera ni falla, y cada lectura ve la escritura anterior.",
  },
  departs: {
    en: "It cannot happen. At step {step}, {op} {how, select, wait {has to wait} fail {fails} norow {changes nothing} other {sees another version}}.",
    es: "No puede darse. En el paso {step}, {op} {how, select, wait {tiene que esperar} fail {falla} norow {no cambia nada} other {ve otra versión}}.",
  },
  misses: {
    en: "It cannot happen. At step {step}, {op} does not see {write}.",
    es: "No puede darse. En el paso {step}, {op} no ve {write}.",
  },
  forbids: {
    en: "{count, plural, =0 {It can happen, as this level forbids nothing that it shows.} other {It cannot happen. This level forbids: {names}.}}",
    es: "{count, plural, =0 {Puede darse, pues este nivel no prohíbe nada de lo que presenta.} other {No puede darse. Este nivel prohíbe: {names}.}}",
  },
  "feature-anomalies": { en: "Anomalies", es: "Anomalías" },
  "feature-levels": { en: "Levels in the answer", es: "Niveles en la respuesta" },
  findOnly: {
    en: "Find the anomalies in this schedule as it is written.",
    es: "Busca las anomalías de este plan tal como está escrito.",
  },
  noLevels: {
    en: "The question asks for the anomalies alone, and not at which levels the schedule could happen. {reason}",
    es: "La pregunta solo pide las anomalías, y no en qué niveles podría darse el plan. {reason}",
  },
} satisfies Messages;

export const say = sayFrom({
  isolationAnomalies,
  isolationMistakes,
  isolationRules,
  features,
  isolationFeatures,
});
