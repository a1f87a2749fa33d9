import type { Messages } from "../../../../../language/locales.ts";

export const isolationScripts = {
  tableAtStart: {
    en: "{table}{keyed, select, true { (primary key: {key})} other {}}, {count, plural, =0 {empty } other {}}at the start",
    es: "{table}{keyed, select, true { (clave primaria: {key})} other {}}, {count, plural, =0 {vacía } other {}}al principio",
  },
  variablesRule: {
    en: "Each session has its own variables. A statement is sent only if its IF is true. ROW_COUNT() counts the rows that the session’s last write matched, if any was sent.",
    es: "Cada sesión tiene sus variables. Una sentencia solo se envía si su IF se cumple. ROW_COUNT() cuenta las filas afectadas por la última escritura de la sesión, si envió alguna.",
  },
  beginRule: {
    en: "BEGIN {model, select, snapshot {takes the snapshot} other {takes no snapshot}}.",
    es: "BEGIN {model, select, snapshot {toma la instantánea} other {no toma ninguna instantánea}}.",
  },
  "searches-locking": {
    en: "A search takes rows in key order. Where reads lock, it waits at any row that another has changed and not committed, and keeps no lock on a row that does not match. At SERIALIZABLE it locks all the keys that it searched, with or without a row: the whole table, if its condition is not on the key. FOR SHARE and FOR UPDATE keep a shared or an exclusive lock to the end.",
    es: "Una búsqueda toma las filas por orden de clave. Si las lecturas bloquean, espera en cualquier fila que otra haya cambiado sin confirmar, y no conserva el bloqueo de las que no cumplen la condición. En SERIALIZABLE bloquea todas las claves que recorre, tengan fila o no: toda la tabla, si su condición no es sobre la clave. FOR SHARE y FOR UPDATE conservan hasta el final un bloqueo compartido o exclusivo.",
  },
  "searches-snapshot": {
    en: "UPDATE and DELETE find their rows in the snapshot too. A row read FOR UPDATE counts as changed.",
    es: "UPDATE y DELETE también buscan sus filas en la instantánea. Una fila leída con FOR UPDATE cuenta como cambiada.",
  },
  "searches-postgresql": {
    en: "UPDATE, DELETE, FOR UPDATE and FOR SHARE find their rows as a read does, and then wait, fail and lock them as a write does; two FOR SHARE do not clash. At READ COMMITTED, a row that changed during a wait is locked as it is now, and its condition is checked again. With no condition on the key, rows are met in the order in which they were last written.",
    es: "UPDATE, DELETE, FOR UPDATE y FOR SHARE buscan sus filas como una lectura, y luego esperan, fallan y las bloquean como una escritura; dos FOR SHARE no chocan. En READ COMMITTED, una fila que cambió durante una espera se bloquea tal como está ahora, y su condición se vuelve a comprobar. Sin condición sobre la clave, las filas se recorren en el orden en que se escribieron por última vez.",
  },
  "searches-innodb": {
    en: "UPDATE, DELETE and reads that lock use no snapshot: they lock the rows that they meet, in key order, and judge the newest committed values. With no condition on the key they meet every row. From REPEATABLE READ up they keep all those locks, and lock the gaps against inserts. Below it they let go of rows that do not match, unless they waited for them, and such an UPDATE does not wait for a row whose committed values do not match.",
    es: "UPDATE, DELETE y las lecturas que bloquean no usan instantánea: bloquean las filas que encuentran, por orden de clave, y juzgan los últimos valores confirmados. Sin condición sobre la clave pasan por todas las filas. Desde REPEATABLE READ conservan todos esos bloqueos y bloquean los huecos frente a inserciones. Por debajo liberan las filas que no cumplen la condición, salvo que hayan esperado por ellas, y un UPDATE así no espera por una fila cuyos valores confirmados no la cumplen.",
  },

  "story-bank": {
    en: "{count, plural, =2 {Two} =3 {Three} other {Four}} sessions of a bank work on its accounts at the same time.",
    es: "{count, plural, =2 {Dos} =3 {Tres} other {Cuatro}} sesiones de un banco trabajan a la vez sobre sus cuentas.",
  },
  "story-flights": {
    en: "{count, plural, =2 {Two} =3 {Three} other {Four}} booking clerks work at the same time on the free seats of today’s flights.",
    es: "{count, plural, =2 {Dos} =3 {Tres} other {Cuatro}} agentes de reservas trabajan a la vez sobre las plazas libres de los vuelos de hoy.",
  },
  "story-shop": {
    en: "{count, plural, =2 {Two} =3 {Three} other {Four}} sessions of a shop work on its stock at the same time.",
    es: "{count, plural, =2 {Dos} =3 {Tres} other {Cuatro}} sesiones de una tienda trabajan a la vez sobre sus existencias.",
  },
  "story-ward": {
    en: "{count, plural, =2 {Two} =3 {Three} other {Four}} sessions of a hospital work at the same time on the list of doctors on call.",
    es: "{count, plural, =2 {Dos} =3 {Tres} other {Cuatro}} sesiones de un hospital trabajan a la vez sobre la lista de médicos de guardia.",
  },
  "story-own": {
    en: "{count, plural, =2 {Two} =3 {Three} other {Four}} sessions work on the database at the same time.",
    es: "{count, plural, =2 {Dos} =3 {Tres} other {Cuatro}} sesiones trabajan a la vez sobre la base de datos.",
  },
  ownLevels: {
    en: "A transaction that names no level runs at {level}.",
    es: "Una transacción que no indica ningún nivel se ejecuta en {level}.",
  },
  levelsReplaced: {
    en: "Where a question names a level, it takes the place of those in the script.",
    es: "Cuando una pregunta indica un nivel, este sustituye a los del script.",
  },
  step: { en: "Step {step}", es: "Paso {step}" },
  statement: { en: "Statement", es: "Sentencia" },
  result: { en: "Result", es: "Resultado" },
  reads: { en: "What does each of these statements give?", es: "¿Qué da cada una de estas sentencias?" },
  readsHelp: {
    en: "For a SELECT, its value (1 for TRUE, 0 for FALSE). For an UPDATE or DELETE, how many rows it matches.",
    es: "Para un SELECT, su valor (1 si es TRUE, 0 si es FALSE). Para un UPDATE o DELETE, a cuántas filas afecta.",
  },
  noValue: { en: "No value, or not run", es: "Sin valor, o no se ejecuta" },
  found: { en: "Which rows does each query return?", es: "¿Qué filas devuelve cada consulta?" },
  noRows: { en: "None, or not run", es: "Ninguna, o no se ejecuta" },
  final: { en: "What is committed at the end?", es: "¿Qué queda confirmado al final?" },
  finalHelp: { en: "Write 1 for TRUE and 0 for FALSE.", es: "Escribe 1 si es TRUE y 0 si es FALSE." },
  noRow: { en: "No such row, or NULL", es: "No hay tal fila, o es NULL" },
  weakest: {
    en: "With the steps in this same order, what is the weakest level of {model} at which {goal, select, phantom {no phantom appears} other {the outcome is serializable}}?",
    es: "Con los pasos en este mismo orden, ¿cuál es el nivel más débil de {model} en el que {goal, select, phantom {no aparece ningún fantasma} other {el resultado es serializable}}?",
  },
  occurs: {
    en: "{goal, select, phantom {Does a phantom appear?} other {Does this run have an outcome that is not serializable?}}",
    es: "{goal, select, phantom {¿Aparece un fantasma?} other {¿Tiene esta ejecución un resultado no serializable?}}",
  },
  serializableRule: {
    en: "An outcome is serializable if the transactions that commit, run one after another in some order, would give the same results and leave the same tables.",
    es: "Un resultado es serializable si las transacciones que confirman, ejecutadas una tras otra en algún orden, darían los mismos resultados y dejarían las mismas tablas.",
  },
  atLevel: {
    en: "{goal, select, phantom {{occurs, select, true {A phantom appears.} other {No phantom appears.}}} other {{occurs, select, true {No serial order of those that commit gives this outcome.} other {The outcome is serializable.}}}}",
    es: "{goal, select, phantom {{occurs, select, true {Aparece un fantasma.} other {No aparece ningún fantasma.}}} other {{occurs, select, true {Ningún orden en serie de las que confirman da este resultado.} other {El resultado es serializable.}}}}",
  },
  allDone: { en: "That is the end of the script.", es: "Ahí termina el script." },
  anomaliesFound: { en: "The anomalies", es: "Las anomalías" },
  noAnomaly: { en: "The history shows no anomaly.", es: "La historia no muestra ninguna anomalía." },
  hintSources: {
    en: "For each SELECT, find whose changes it sees and whose it misses. Then hold each definition against that.",
    es: "Busca, para cada SELECT, de quién ve los cambios y de quién no. Después compara eso con cada definición.",
  },
  hintCount: {
    en: "The history shows {count, plural, =0 {no anomaly} one {one anomaly} other {# anomalies}}.",
    es: "La historia {count, plural, =0 {no muestra ninguna anomalía} one {muestra una anomalía} other {muestra # anomalías}}.",
  },
  levelByLevel: { en: "Level by level", es: "Nivel a nivel" },
  hintVariables: {
    en: "Go down the steps with the tables beside you. For each row note its committed value, any change that is not committed, and who has it locked. Note each variable too.",
    es: "Recorre los pasos con las tablas al lado. Anota de cada fila su valor confirmado, cualquier cambio sin confirmar y quién la tiene bloqueada. Anota también cada variable.",
  },
  hintStale: {
    en: "A variable keeps the value that was read, whatever happens to the row afterwards. A column named in an UPDATE is read when the UPDATE gets the row.",
    es: "Una variable conserva el valor leído, pase lo que pase después con la fila. Una columna nombrada en un UPDATE se lee cuando el UPDATE obtiene la fila.",
  },

  history: {
    en: "The comments show what happens with hardly any isolation: a read takes no lock and sees the newest data, and only a write waits, for a row that another has changed.",
    es: "Los comentarios muestran lo que pasa casi sin aislamiento: una lectura no bloquea y ve los datos más recientes, y solo espera una escritura, por una fila que otra ha cambiado.",
  },
  historyRule: {
    en: "In a comment, “…” means that the step waits, “∅” that it returns no rows, “2 ×” that a write matches two rows and not one, and “–” that it does not run. A step goes otherwise if it differs in any of these, in the rows that it returns, or in whether it fails.",
    es: "En un comentario, «…» indica que el paso espera, «∅» que no devuelve filas, «2 ×» que una escritura afecta a dos filas y no a una, y «–» que no se ejecuta. Un paso transcurre de otro modo si difiere en algo de esto, en las filas que devuelve o en si falla.",
  },
  readRule: {
    en: "A SELECT reads the rows that meet its condition. A change to a row counts for it only if it alters whether the row meets the condition, or a value that the SELECT takes from the row.",
    es: "Un SELECT lee las filas que cumplen su condición. Un cambio en una fila solo cuenta para él si altera que la fila cumpla la condición, o un valor que el SELECT toma de ella.",
  },
  anomalies: { en: "Which anomalies does this history show?", es: "¿Qué anomalías muestra esta historia?" },
  levels: {
    en: "At which levels of {model} does every step go as shown?",
    es: "¿En qué niveles de {model} transcurren todos los pasos como se muestra?",
  },
  departure: {
    en: "Under {setting}, which is the first step that goes otherwise?",
    es: "Con {setting}, ¿cuál es el primer paso que transcurre de otro modo?",
  },
  noDeparture: { en: "None", es: "Ninguno" },
  asShown: { en: "Every step goes as shown.", es: "Todos los pasos transcurren como se muestra." },
  departs: { en: "Step {step} goes otherwise.", es: "El paso {step} transcurre de otro modo." },
  noOthers: {
    en: "The history fits none of the {count, plural, =0 {} other {other }}definitions.",
    es: "La historia no encaja en ninguna de las {count, plural, =0 {} other {demás }}definiciones.",
  },
  witness: { en: "See steps {steps}.", es: "Véanse los pasos {steps}." },
  "dirty-read": {
    en: "What a SELECT gives hangs on a change that another transaction has not committed.",
    es: "Lo que da un SELECT depende de un cambio que otra transacción no ha confirmado.",
  },
  "non-repeatable-read": {
    en: "Two SELECTs of one transaction find the same row, or ask for it by key, and another has changed or deleted it in between.",
    es: "Dos SELECT de una transacción encuentran la misma fila, o la piden por su clave, y entre ambos otra la ha cambiado o borrado.",
  },
  phantom: {
    en: "A transaction repeats a search that is not for a single key, and because of another’s insert, delete or update, other rows meet its condition.",
    es: "Una transacción repite una búsqueda que no es de una sola clave y, por una inserción, un borrado o una actualización de otra, son otras las filas que cumplen su condición.",
  },
  "lost-update": {
    en: "A transaction reads a value, another changes it, and the first then sets it without regard to that change. Both commit.",
    es: "Una transacción lee un valor, otra lo cambia, y la primera lo fija después sin tener en cuenta ese cambio. Ambas confirman.",
  },
  "read-skew": {
    en: "A transaction reads one row before another changes it, and a second row after that same one has changed it. Both commit.",
    es: "Una transacción lee una fila antes de que otra la cambie, y una segunda fila después de que esa misma la haya cambiado. Ambas confirman.",
  },
  "write-skew": {
    en: "Each of two transactions runs a SELECT that a later write of the other would have changed. They write no row in common, and both commit.",
    es: "Cada una de dos transacciones hace un SELECT que una escritura posterior de la otra habría cambiado. No escriben ninguna fila en común, y ambas confirman.",
  },

  unfitSize: {
    en: "A question takes two to {sessions} sessions, with at most {statements} statements and {rows} rows at the start.",
    es: "Una pregunta admite entre dos y {sessions} sesiones, con un máximo de {statements} sentencias y {rows} filas iniciales.",
  },
  unfitWaiting: {
    en: "A statement is still waiting at the end of the script. End every transaction with COMMIT or ROLLBACK.",
    es: "Una sentencia sigue esperando al final del script. Termina cada transacción con COMMIT o ROLLBACK.",
  },
  internals: {
    en: "What happens here may hang on more than the stated rules say, such as the order among several waiters or the pages that PostgreSQL watches. The key is what the server does.",
    es: "Lo que pasa aquí puede depender de más de lo que dicen las reglas, como el orden entre varias esperas o las páginas que vigila PostgreSQL. La clave es lo que hace el servidor.",
  },
  harmless: {
    en: "The sessions do not disturb each other at any level.",
    es: "Las sesiones no se interfieren en ningún nivel.",
  },
  noRepeatedSearch: {
    en: "No transaction repeats a search, so no phantom can appear.",
    es: "Ninguna transacción repite una búsqueda, así que no puede aparecer ningún fantasma.",
  },
} satisfies Messages;
