import { definitions } from "../../../../engine/analysis/messages/definitions.ts";
import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";
import { conflictMistakes } from "../shared/messages.ts";
import { recoveryMistakes, viewMistakes } from "../shared/mistake-messages.ts";

export const construct = {
  title: { en: "Construct a schedule", es: "Construye un plan" },
  summary: {
    en: "Write, interleave or repair a schedule so that it has the properties asked for.",
    es: "Escribe, intercala o repara un plan para que tenga las propiedades pedidas.",
  },
  lessonIdea: {
    en: "The classes of schedules are easiest to tell apart by examples that lie in one and not in the next. Making such an example shows that you know which clause of a definition does the work.",
    es: "Las clases de planes se distinguen mejor con ejemplos que están en una y no en la siguiente. Construir uno demuestra que sabes qué parte de la definición es la que decide.",
  },
  lessonMethod: {
    en: "Start from the few operations that show the property. Fit in what else the question requires, where it adds no unwanted conflict. Place the commits last, since they decide the recovery classes. Then check each condition as if the schedule were someone else’s.",
    es: "Parte de las pocas operaciones que muestran la propiedad. Encaja lo demás que pida la pregunta donde no añada conflictos indeseados. Decide al final dónde van las confirmaciones, porque de ellas dependen las clases de recuperación. Luego comprueba cada condición como si el plan fuera de otra persona.",
  },
  lessonRepair: {
    en: "When the transactions are given, only the order between them is yours. To repair a schedule, find each cycle or early read that breaks the goal, and look for one operation whose move undoes several.",
    es: "Cuando las transacciones vienen dadas, solo eliges el orden entre ellas. Para reparar un plan, busca cada ciclo o lectura prematura que impide el objetivo, y una operación cuyo movimiento deshaga varios a la vez.",
  },
  goal: { en: "Goal", es: "Objetivo" },
  ownGoal: {
    en: "Or set a goal of your own, class by class",
    es: "O fija tu propio objetivo, clase por clase",
  },
  graph: { en: "Its precedence graph", es: "Su grafo de precedencia" },
  task: { en: "Task", es: "Tarea" },
  write: { en: "Write a schedule", es: "Escribir un plan" },
  interleave: { en: "Interleave given transactions", es: "Intercalar transacciones dadas" },
  repair: { en: "Repair a schedule in the fewest moves", es: "Reparar un plan con el mínimo de movimientos" },
  mustBe: { en: "Is {property}", es: "Es {property}" },

  statement: {
    en: "{task, select, interleave {Interleave these transactions into a schedule that} repair {Rearrange this schedule so that it} other {Write a schedule that}} meets all of {task, select, write {these conditions} other {the conditions below}}.",
    es: "{task, select, interleave {Intercala estas transacciones en un plan que} repair {Reordena este plan para que} other {Escribe un plan que}} cumpla todas {task, select, write {estas condiciones} other {las condiciones de abajo}}.",
  },
  is: {
    en: "It is {wanted, select, true {} other {not }}{property}.",
    es: "{wanted, select, true {Es} other {No es}} {property}.",
  },
  shows: {
    en: "It {wanted, select, true {shows} other {does not show}} the anomaly “{anomaly}”.",
    es: "{wanted, select, true {Presenta} other {No presenta}} la anomalía «{anomaly}».",
  },
  conflictSerializable: { en: "conflict serializable", es: "serializable por conflictos" },
  viewSerializable: { en: "view serializable", es: "serializable por vistas" },
  recoverable: { en: "recoverable", es: "recuperable" },
  cascadeless: { en: "cascadeless", es: "un plan sin abortos en cascada" },
  strict: { en: "strict", es: "estricto" },
  rigorous: { en: "rigorous", es: "riguroso" },
  twoPhaseLockable: { en: "possible under two-phase locking", es: "posible con bloqueo en dos fases" },
  serial: { en: "serial", es: "un plan en serie" },
  orderPreserving: { en: "order preserving", es: "un plan que conserva el orden" },
  commitOrderPreserving: {
    en: "commit-order preserving",
    es: "un plan que conserva el orden de confirmación",
  },
  contains: {
    en: "It contains {operations}, in this order. Other operations may come before, between and after them.",
    es: "Contiene {operations}, en este orden. Puede haber otras operaciones antes, en medio y después.",
  },
  transactions: {
    en: "Its transactions are {transactions}. Each reads or writes at least once, then commits, and does nothing else.",
    es: "Sus transacciones son {transactions}. Cada una lee o escribe al menos una vez, después se confirma y no hace nada más.",
  },
  length: {
    en: "It has at most {most} reads and writes in all.",
    es: "Tiene como máximo {most} lecturas y escrituras en total.",
  },
  anomalyRule: { en: "{name}: {definition}", es: "{name}. {definition}" },
  program: { en: "{tx}: {steps}", es: "{tx}: {steps}" },
  keepsWork: {
    en: "It has exactly the given reads and writes, and each transaction keeps its own order.",
    es: "Tiene exactamente las lecturas y escrituras dadas, y cada transacción conserva su propio orden.",
  },
  keepsEnds: {
    en: "Each transaction ends as it is given.",
    es: "Cada transacción termina tal como se indica.",
  },
  fewestMoves: {
    en: "It moves as few operations as possible.",
    es: "Mueve el menor número posible de operaciones.",
  },
  moveRule: {
    en: "A move takes one operation, which may be a commit or an abort, to another place. It counts once, however far it goes.",
    es: "Un movimiento lleva una operación, que puede ser una confirmación o un aborto, a otro lugar. Cuenta una sola vez, por lejos que vaya.",
  },
  abortedRule: {
    en: "For serializability and order, aborted transactions {kept, select, true {count as if they had committed there} other {are left out}}. They need locks like any other.",
    es: "Para la serializabilidad y el orden, las transacciones abortadas {kept, select, true {cuentan como si se hubieran confirmado en ese punto} other {no cuentan}}. Necesitan bloqueos como cualquier otra.",
  },
  endIsAStep: {
    en: "In a serial schedule, each transaction ends before the next one starts.",
    es: "En un plan en serie, cada transacción termina antes de que empiece la siguiente.",
  },
  markingRule: {
    en: "Any schedule that meets the conditions is right{task, select, write {, on any items} other {}}. A near miss earns part of the marks.",
    es: "Vale cualquier plan que cumpla las condiciones{task, select, write {, con los elementos que quieras} other {}}. Si se queda cerca, obtiene parte de la puntuación.",
  },
  oneChangeAway: {
    en: "Moving or changing one operation would make it right, so it earns half.",
    es: "Bastaría mover o cambiar una operación para que fuera correcto, así que obtiene la mitad.",
  },
  movesAre: {
    en: "It takes {count, plural, one {one move} other {# moves}}, and no schedule with fewer qualifies.",
    es: "{count, plural, one {Requiere un movimiento} other {Requiere # movimientos}}, y con menos no hay ningún plan que cumpla las condiciones.",
  },
  given: { en: "This is what stands in the way.", es: "Esto es lo que lo impide." },
  hintInterleave: {
    en: "List the pairs of operations that conflict. Decide which of each pair must come first, and then fit the rest round them.",
    es: "Anota los pares de operaciones en conflicto. Decide cuál de cada par debe ir primero y encaja después las demás.",
  },
  hintRepair: {
    en: "Find everything in the schedule that breaks a condition. An operation that has a part in several of those is the one to move.",
    es: "Busca en el plan todo lo que incumple alguna condición. Conviene mover la operación que interviene en varios de esos casos.",
  },
  hintClasses: {
    en: "Start with what the schedule must not be: for each such class, two or three operations are enough to break it. Then check that the others still hold.",
    es: "Empieza por lo que el plan no debe ser: para salir de cada una de esas clases bastan dos o tres operaciones. Luego comprueba que se siguen cumpliendo las demás.",
  },
  goalOrClasses: {
    en: "Choose either a goal or a combination of classes, and leave the other open.",
    es: "Elige un objetivo o una combinación de clases, y deja lo otro sin fijar.",
  },
  contradiction: {
    en: "No schedule has this combination: where all commit, one that is {narrow} is also {wide}.",
    es: "Ningún plan tiene esta combinación: cuando todas se confirman, si es {narrow}, también es {wide}.",
  },
  writesItsOwn: {
    en: "A schedule that the student writes freely has no subject. Set the task to interleaving or repairing, or ask it in a question of its own with a generated subject.",
    es: "Si el estudiante escribe el plan libremente, no hay un caso de partida. Elige la tarea de intercalar o la de reparar, o ponla en una pregunta aparte con un caso generado.",
  },
  none: {
    en: "No interleaving of these transactions meets the goal.",
    es: "Ninguna forma de intercalar estas transacciones cumple el objetivo.",
  },
  "too-far": {
    en: "{task, select, repair {No repair was found within a few moves, so the fewest is not known.} other {No interleaving that meets the goal was found, and there are too many to try them all. If you know one, give it as the schedule.}} Fewer operations would help.",
    es: "{task, select, repair {No se ha encontrado ninguna reparación con pocos movimientos, así que no se conoce el mínimo.} other {No se ha encontrado ninguna intercalación que cumpla el objetivo, y hay demasiadas para probarlas todas. Si conoces una, escríbela como plan.}} Prueba con menos operaciones.",
  },
  nothingToRepair: {
    en: "This schedule meets the goal already, so there is nothing to repair.",
    es: "Este plan ya cumple el objetivo, así que no hay nada que reparar.",
  },
  tooLarge: {
    en: "To be rearranged, a schedule can have at most {transactions} transactions and {steps} steps, commits included.",
    es: "Para reordenarlo, un plan puede tener como máximo {transactions} transacciones y {steps} pasos, contando las confirmaciones.",
  },
  serialSuffices: {
    en: "Running the transactions one after another meets the goal. To rule that out, ask for a schedule that is not serial.",
    es: "Ejecutar las transacciones una tras otra ya cumple el objetivo. Para evitarlo, pide un plan que no sea en serie.",
  },
  schedule: { en: "Write your schedule", es: "Escribe tu plan" },
  unmet: { en: "Not met: {condition}", es: "No se cumple: {condition}" },
  example: { en: "One schedule that qualifies", es: "Un plan que cumple las condiciones" },
  hintStart: {
    en: "Write the given operations first, with room between them, and note the conflicts that they already make.",
    es: "Escribe primero las operaciones dadas, dejando sitio entre ellas, y anota los conflictos que ya generan.",
  },
  hintExample: {
    en: "One answer starts like this: {operations}",
    es: "Una respuesta posible empieza así: {operations}",
  },

  "not-serializable": {
    en: "Make a cycle: one conflict from a transaction to another, and one back.",
    es: "Forma un ciclo: un conflicto de una transacción a otra, y otro de vuelta.",
  },
  "lost-update": {
    en: "Let one transaction read an item and later write it, and put another’s write of that item between the two.",
    es: "Haz que una transacción lea un elemento y más tarde lo escriba, y pon en medio una escritura de ese elemento por otra.",
  },
  unrecoverable: {
    en: "Let one transaction read what another wrote, and commit the reader first.",
    es: "Haz que una transacción lea lo que escribió otra, y confirma primero la que lee.",
  },
  "recoverable-only": {
    en: "Let one transaction read what another has not yet committed, and then commit the writer first.",
    es: "Haz que una transacción lea lo que otra aún no ha confirmado, y después confirma primero la que escribió.",
  },
  "view-only": {
    en: "Make a cycle of conflicts that depends on a write which nobody reads and which a later write covers.",
    es: "Forma un ciclo de conflictos que dependa de una escritura que nadie lee y que otra posterior tapa.",
  },
  "write-skew": {
    en: "Let two transactions each read an item before the other writes it, and keep their written items apart.",
    es: "Haz que cada una de dos transacciones lea un elemento antes de que la otra lo escriba, sin que escriban ningún elemento en común.",
  },
  "read-skew": {
    en: "Let one transaction write two items. Another reads one of them before its write, and the other after.",
    es: "Haz que una transacción escriba dos elementos. Otra lee uno antes de que se escriba, y el otro después.",
  },
  "cascadeless-only": {
    en: "Overwrite an uncommitted write, but let no read see one.",
    es: "Sobrescribe una escritura sin confirmar, pero sin que ninguna lectura vea un valor sin confirmar.",
  },
  "strict-not-serializable": {
    en: "Strictness lets a transaction write what an active one has read. Build the cycle from such a conflict, and commit each writer before others use its items.",
    es: "En un plan estricto se puede escribir lo que ha leído una transacción activa. Forma el ciclo con un conflicto así, y confirma cada transacción antes de que otras usen lo que escribió.",
  },
  "serializable-not-lockable": {
    en: "Without making a cycle, force a transaction to give up one lock early, and to need another that a third transaction has yet to use.",
    es: "Sin formar un ciclo, obliga a una transacción a liberar pronto un bloqueo y a necesitar otro que una tercera aún tiene que usar.",
  },
  "view-only-cascadeless": {
    en: "Make a cycle of conflicts that depends on a write which nobody reads and which a later write covers. Let reads see only initial or committed values.",
    es: "Forma un ciclo de conflictos que dependa de una escritura que nadie lee y que otra posterior tapa. Haz que las lecturas solo vean valores iniciales o confirmados.",
  },
  "strict-write-skew": {
    en: "Let two transactions each read an item before the other writes it, and keep their written items apart. Nobody may use a written item until its writer commits.",
    es: "Haz que cada una de dos transacciones lea un elemento antes de que la otra lo escriba, sin que escriban ningún elemento en común. Nadie puede usar un elemento escrito hasta que se confirme quien lo escribió.",
  },
  "lockable-strict-only": {
    en: "Let a transaction finish its reads and writes but not yet commit, while another writes an item that it only read.",
    es: "Haz que una transacción termine sus lecturas y escrituras pero aún no se confirme, mientras otra escribe un elemento que ella solo leyó.",
  },

  ...conflictMistakes,
  ...recoveryMistakes,
  ...viewMistakes,
  "basic-locks-held-to-commit": {
    en: "Basic two-phase locking holds its locks until the commit",
    es: "El bloqueo en dos fases básico retiene todo hasta confirmar",
  },
  "basic-locks-held-to-commit-correction": {
    en: "Basic two-phase locking lets a transaction release a lock before it commits, once it has all the locks that it will need.",
    es: "El bloqueo en dos fases básico permite que una transacción libere un bloqueo antes de confirmar, en cuanto tiene todos los que va a necesitar.",
  },
  "any-overwrite-is-a-lost-update": {
    en: "Taking any overwrite for a lost update",
    es: "Tomar cualquier sobrescritura por una actualización perdida",
  },
  "any-overwrite-is-a-lost-update-correction": {
    en: "An update is lost when the transaction that overwrites it had read the item earlier, and so acts on an old value. Two writes alone are not enough.",
    es: "Una actualización se pierde cuando la transacción que la sobrescribe había leído antes el elemento, y por eso parte de un valor antiguo. No bastan dos escrituras.",
  },
  "write-skew-may-share-writes": {
    en: "Letting both sides of a write skew write one item",
    es: "Admitir que en una escritura sesgada ambas escriban el mismo elemento",
  },
  "write-skew-may-share-writes-correction": {
    en: "In write skew the two transactions write different items, which is why snapshots do not stop it. If both write the same item, it is another anomaly.",
    es: "En la escritura sesgada las dos transacciones escriben elementos distintos, y por eso las instantáneas no la impiden. Si ambas escriben el mismo, es otra anomalía.",
  },
  "read-skew-on-one-item": {
    en: "Taking a non-repeatable read for read skew",
    es: "Tomar una lectura no repetible por una lectura sesgada",
  },
  "read-skew-on-one-item-correction": {
    en: "Read skew needs two items: one is read from before another transaction’s writes, and a different one from after them.",
    es: "La lectura sesgada necesita dos elementos: uno se lee antes de que otra transacción lo escriba, y otro distinto, después.",
  },
  "feature-goal": { en: "Goal", es: "Objetivo" },
  "feature-classes": { en: "Classes asked for", es: "Clases pedidas" },
  "feature-fewestMoves": { en: "Moves needed", es: "Movimientos necesarios" },
  "feature-mostAccesses": { en: "Accesses allowed", es: "Accesos permitidos" },
} satisfies Messages;

export const say = sayFrom({ construct, definitions });
