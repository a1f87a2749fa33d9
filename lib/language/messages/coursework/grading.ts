import type { Messages } from "../../locales.ts";

export const grading = {
  tab: { en: "Grading", es: "Corrección" },
  setScore: { en: "Set the score yourself", es: "Poner tú la nota" },
  changeScore: { en: "Change the score that staff set", es: "Cambiar la nota puesta por el profesorado" },
  setScoreHelp: {
    en: "It replaces what the tries earn, even later ones, and takes no late penalty.",
    es: "Sustituye a lo que valgan los intentos, incluso los posteriores, y no se reduce por retraso.",
  },
  points: { en: "Points, out of {of}", es: "Puntos, sobre {of}" },
  comment: { en: "Comment", es: "Comentario" },
  commentHelp: { en: "The student sees it with their mark.", es: "El estudiante lo ve junto a su nota." },
  save: { en: "Save the score", es: "Guardar la nota" },
  saved: { en: "The score is saved.", es: "La nota se ha guardado." },
  remove: { en: "Go back to the automatic mark", es: "Volver a la nota automática" },
  overridden: { en: "Set by staff", es: "Puesta por el profesorado" },
  pointsMissing: { en: "Give the points as a number.", es: "Indica los puntos con un número." },
  pointsOutOfRange: { en: "The points must be from 0 to {of}.", es: "Los puntos deben ir de 0 a {of}." },
  commentMissing: {
    en: "Say why, in up to 2,000 characters.",
    es: "Explica el motivo, en un máximo de 2000 caracteres.",
  },
  noOverride: { en: "This score is already the automatic one.", es: "Esta nota ya es la automática." },
  unreadable: {
    en: "A fault keeps this problem from being shown. The answer is stored, and the server’s log has the cause.",
    es: "Un fallo impide mostrar este problema. La respuesta está guardada y la causa figura en el registro del servidor.",
  },
  history: { en: "Changes to this student’s grade", es: "Cambios en la nota de este estudiante" },
  dropTitle: { en: "Drop a question", es: "Anular una pregunta" },
  dropHelp: {
    en: "It leaves everyone’s total and what the assignment is out of. Its answers stay, and you can restore it.",
    es: "Deja de contar en el total de todos y en la puntuación máxima. Sus respuestas se conservan y puedes restablecerla.",
  },
  drop: { en: "Drop", es: "Anular" },
  restore: { en: "Restore", es: "Restablecer" },
  dropLabel: { en: "Drop question {position}", es: "Anular la pregunta {position}" },
  restoreLabel: { en: "Restore question {position}", es: "Restablecer la pregunta {position}" },
  dropConfirm: {
    en: "Drop question {position}? The percentage of those who did well on it may fall.",
    es: "¿Anular la pregunta {position}? Puede bajar el porcentaje de quienes la hicieron bien.",
  },
  elsewhere: {
    en: "To set one student’s score, open their work from the gradebook.",
    es: "Para poner la nota de un estudiante, abre su trabajo desde el libro de calificaciones.",
  },
  keyTitle: { en: "The key to question {position}", es: "La clave de la pregunta {position}" },
  keyHelp: {
    en: "Tick what is right. You then see who would move, and nothing changes until you apply it.",
    es: "Marca lo que es correcto. Después verás a quién afectaría, y nada cambiará hasta que lo apliques.",
  },
  turnedDown: {
    en: "{count, plural, one {Given once} other {Given # times}}, and not accepted",
    es: "{count, plural, one {Respondida una vez} other {Respondida # veces}} y no aceptada",
  },
  blankKeysHelp: {
    en: "Correct the answer to any blank, with | between alternatives. You then see who would move, and nothing changes until you apply it.",
    es: "Corrige la respuesta de cualquier hueco, con | entre las alternativas. Después verás a quién afectaría, y nada cambiará hasta que lo apliques.",
  },
  notAccepted: { en: "Given, and not accepted: {answers}", es: "Respuestas no aceptadas: {answers}" },
  anotherAnswer: { en: "Another answer to accept", es: "Otra respuesta que aceptar" },
  tryKey: { en: "See what this key would change", es: "Ver qué cambiaría con esta clave" },
  sameKey: { en: "That is the key already.", es: "Esa ya es la clave." },
  removedStudent: { en: "Removed from the course", es: "De baja en el curso" },
} satisfies Messages;

export const regrade = {
  title: { en: "Regrade", es: "Volver a corregir" },
  help: {
    en: "Marks every stored answer again, with any whose marking had failed. Scores set by staff stay.",
    es: "Corrige de nuevo todas las respuestas guardadas, también aquellas cuya corrección falló. Las notas puestas por el profesorado se mantienen.",
  },
  which: { en: "Questions", es: "Preguntas" },
  all: { en: "All questions", es: "Todas las preguntas" },
  neverLower: { en: "Never lower a mark", es: "No bajar ninguna nota" },
  neverLowerHelp: {
    en: "Where the new mark would cost a student points, the old one stays.",
    es: "Si la nota nueva le quita puntos a un estudiante, se mantiene la anterior.",
  },
  preview: { en: "See who would move", es: "Ver a quién afectaría" },
  dryRun: { en: "Dry run: nothing has changed yet", es: "Simulación: aún no ha cambiado nada" },
  checked: { en: "Answers checked", es: "Respuestas revisadas" },
  changed: { en: "Marks to update", es: "Notas por actualizar" },
  up: { en: "Students up", es: "Estudiantes que suben" },
  down: { en: "Students down", es: "Estudiantes que bajan" },
  spared: {
    en: "{count, plural, one {One answer stays as it is} other {# answers stay as they are}}, so as not to lower a mark.",
    es: "{count, plural, one {Una respuesta se queda como está} other {# respuestas se quedan como están}} para no bajar ninguna nota.",
  },
  failed: {
    en: "{count, plural, one {One answer} other {# answers}} could not be marked, and will not change. The server’s log has the cause. You can set the score yourself.",
    es: "{count, plural, one {Una respuesta no se ha podido corregir y no cambiará} other {# respuestas no se han podido corregir y no cambiarán}}. La causa figura en el registro del servidor. Puedes poner tú la nota.",
  },
  nothingToDo: { en: "There is nothing to update.", es: "No hay nada que actualizar." },
  confirmed: {
    en: "{count, plural, one {One mark from an earlier version comes} other {# marks from an earlier version come}} out the same.",
    es: "{count, plural, one {Una nota de una versión anterior sale igual} other {# notas de una versión anterior salen iguales}}.",
  },
  onlyRecords: {
    en: "No mark would change. Apply the regrade to put this check on record.",
    es: "No cambiaría ninguna nota. Aplica la nueva corrección para dejar constancia de esta revisión.",
  },
  nobodyMoves: {
    en: "Nobody’s points would move: only tries that do not count, or the details of a mark.",
    es: "No cambiarían los puntos de nadie: solo intentos que no cuentan o los detalles de una nota.",
  },
  before: { en: "Now", es: "Ahora" },
  after: { en: "After", es: "Después" },
  change: { en: "Change", es: "Cambio" },
  apply: { en: "Apply the regrade", es: "Aplicar la nueva corrección" },
  outOfDate: {
    en: "Nothing was changed: the marks are no longer as this dry run found them. Run it again.",
    es: "No se ha cambiado nada: las notas ya no están como en esta simulación. Repítela.",
  },
  student: { en: "Student", es: "Estudiante" },
  scope: {
    en: "{position, plural, =0 {Every question} other {Question #}}. {neverLower, select, true {No mark is lowered.} other {Marks may go up or down.}}",
    es: "{position, plural, =0 {Todas las preguntas} other {Pregunta #}}. {neverLower, select, true {No se baja ninguna nota.} other {Las notas pueden subir o bajar.}}",
  },
  markingAgain: {
    en: "Marking the answers again, for a dry run",
    es: "Corrigiendo de nuevo las respuestas para la simulación",
  },
  applying: { en: "Applying the regrade", es: "Aplicando la nueva corrección" },
  lastDryRun: {
    en: "{running, select, true {Your dry run is under way} other {See your last dry run}}",
    es: "{running, select, true {Tu simulación está en marcha} other {Ver tu última simulación}}",
  },
  lastRegrade: {
    en: "{running, select, true {Your regrade is being applied} other {Your last regrade was not applied: see why}}",
    es: "{running, select, true {Se está aplicando tu nueva corrección} other {Tu última corrección no se aplicó: ver el motivo}}",
  },
  spent: {
    en: "This dry run is out of date: it has been applied, or the question or its marks have changed since.",
    es: "Esta simulación ya no vale: se ha aplicado, o la pregunta o sus notas han cambiado desde entonces.",
  },
  forgotten: {
    en: "There is no such dry run. Each is kept for a day, and only for the instructor who made it.",
    es: "Esa simulación no existe. Se guardan un día, y solo para el docente que las hizo.",
  },
  tryNeverLower: { en: "See it without lowering", es: "Ver sin bajar notas" },
  back: { en: "Back", es: "Volver" },
  keyNow: { en: "The key now", es: "Clave actual" },
  keyAfter: { en: "The key after", es: "Clave nueva" },
  applyKey: { en: "Save the key and regrade", es: "Guardar la clave y volver a corregir" },
  keyOnly: { en: "Save only the key", es: "Guardar solo la clave" },
  keyOnlyConfirm: {
    en: "Save the key without regrading? Students then see the new key beside their old marks until you regrade.",
    es: "¿Guardar la clave sin volver a corregir? Los estudiantes verán la clave nueva junto a sus notas anteriores hasta que vuelvas a corregir.",
  },
  keyMovesNobody: { en: "No mark would change.", es: "No cambiaría ninguna nota." },
  keyInForce: {
    en: "Dry run: the corrected key is in force, but no mark has changed yet",
    es: "Simulación: la clave rectificada ya se aplica, pero aún no ha cambiado ninguna nota",
  },
} satisfies Messages;

/** For staff, about marks that today's marker did not give. */
export const outdated = {
  count: {
    en: "{count, plural, one {One answer} other {# answers}} to {questions, plural, one {question} other {questions}} {list} {count, plural, one {was} other {were}} marked by an earlier version of Interleave, and might be marked differently today.",
    es: "Una versión anterior de Interleave corrigió {count, plural, one {una respuesta} other {# respuestas}} a {questions, plural, one {la pregunta} other {las preguntas}} {list}, y hoy el resultado podría ser distinto.",
  },
  standUntil: {
    en: "No mark changes until a regrade is applied.",
    es: "Ninguna nota cambia hasta que se aplique una nueva corrección.",
  },
  differs: {
    en: "This work would be marked differently today.",
    es: "Hoy este trabajo se corregiría de otra forma.",
  },
  kept: {
    en: "A regrade kept the stored mark, so as not to lower it.",
    es: "Al volver a corregir se mantuvo la nota guardada, para no bajarla.",
  },
  stored: { en: "Stored", es: "Guardada" },
  today: { en: "Today", es: "Hoy" },
  onlyDiagnosis: { en: "Only the likely cause differs.", es: "Solo cambia la causa probable." },
  preview: {
    en: "See who a regrade of question {position} would move",
    es: "Ver a quién afectaría volver a corregir la pregunta {position}",
  },
  previewAll: { en: "See who a regrade would move", es: "Ver a quién afectaría volver a corregir" },
  askInstructor: {
    en: "Only an instructor can regrade: ask {names}.",
    es: "Solo un docente puede volver a corregir: pídeselo a {names}.",
  },
  oldKey: {
    en: "A regrade is due: the key to question {position} of “{title}” was corrected after {count, plural, one {one answer was} other {# answers were}} marked.",
    es: "Falta volver a corregir: la clave de la pregunta {position} de «{title}» se rectificó después de corregir {count, plural, one {una respuesta} other {# respuestas}}.",
  },
} satisfies Messages;
