import type { Messages } from "../../locales.ts";

/** Why a change to an assignment, or a request for a new problem, is refused. */
export const policy = {
  time: {
    en: "A date or a time is missing or is not valid.",
    es: "Falta una fecha o una hora, o no es válida.",
  },
  limit: {
    en: "The time limit must be a whole number of minutes from 1 to 1,440.",
    es: "La duración debe ser un número entero de minutos, de 1 a 1440.",
  },
  latePercent: {
    en: "Late credit must be a whole percentage from 0 to 100.",
    es: "El valor fuera de plazo debe ser un porcentaje entero de 0 a 100.",
  },
  lateBeforeDue: {
    en: "The end of the late window must come after the due time.",
    es: "El fin del plazo con retraso debe ser posterior a la entrega.",
  },
  solutionsBeforeMarks: {
    en: "A solution gives the mark away, so solutions cannot show before marks do.",
    es: "Una solución revela la nota, así que las soluciones no pueden mostrarse antes que las notas.",
  },
  gradesWouldChange: {
    en: "Nothing was saved: this would change the grade of {count, plural, one {# student} other {# students}}. To go ahead, tick “Let this change existing grades”.",
    es: "No se ha guardado nada: esto cambiaría la nota de {count, plural, one {# estudiante} other {# estudiantes}}. Para continuar, marca «Permitir que cambien notas existentes».",
  },
  noNewProblem: {
    en: "There is no new problem to be had for this question.",
    es: "No hay ningún problema nuevo disponible para esta pregunta.",
  },
  year: {
    en: "That year is too long ago. Write it with all four digits, such as 2030.",
    es: "Ese año queda demasiado atrás. Escríbelo con sus cuatro cifras, por ejemplo 2030.",
  },
} satisfies Messages;

export const extensions = {
  give: { en: "Give more time", es: "Dar más tiempo" },
  giveHelp: {
    en: "It replaces any extension that they have. Of a student’s own and their section’s, the more generous holds.",
    es: "Sustituye a la prórroga que ya tuvieran. Entre la de un estudiante y la de su grupo, vale la más generosa.",
  },
  find: { en: "Find a student", es: "Buscar a un estudiante" },
  findHelp: {
    en: "To choose a student, find them above by name, email or ID.",
    es: "Para elegir a un estudiante, búscalo arriba por su nombre, correo o ID.",
  },
  tooMany: {
    en: "{count, number} students match. Type more of the name.",
    es: "Coinciden {count, number} estudiantes. Escribe más letras del nombre.",
  },
  noMatch: { en: "No student matches.", es: "Ningún estudiante coincide." },
  noneMatching: { en: "Nobody who matches has an extension.", es: "Nadie que coincida tiene prórroga." },
  count: {
    en: "{count, plural, one {One extension} other {# extensions}}",
    es: "{count, plural, one {Una prórroga} other {# prórrogas}}",
  },
  "order-name": { en: "Name", es: "Nombre" },
  "order-newest": { en: "Latest given", es: "Más recientes" },
  history: {
    en: "See who gave them, in the audit log",
    es: "Ver quién las concedió, en el registro de cambios",
  },
  holder: { en: "Student or section", es: "Estudiante o grupo" },
  choose: { en: "Choose…", es: "Elige…" },
  section: { en: "Section {section}", es: "Grupo {section}" },
  dueAt: { en: "New due time", es: "Nueva fecha de entrega" },
  dueAtHelp: {
    en: "One more week, unless you change it. Time zone: {zone}",
    es: "Una semana más, salvo que la cambies. Zona horaria: {zone}",
  },
  dueAtExamHelp: {
    en: "Optional, for sitting the exam later. Time zone: {zone}",
    es: "Opcional, para hacer el examen más tarde. Zona horaria: {zone}",
  },
  extraMinutes: { en: "Extra minutes", es: "Minutos extra" },
  extraMinutesHelp: {
    en: "Added to the time limit and to the due time.",
    es: "Se suman a la duración y a la hora de entrega.",
  },
  grant: { en: "Give the extension", es: "Conceder la prórroga" },
  none: {
    en: "Nobody has an extension. Choose a student or a section to give one.",
    es: "Nadie tiene prórroga. Elige un estudiante o un grupo para conceder una.",
  },
  limit: { en: "{minutes} minutes", es: "{minutes} minutos" },
  until: { en: "Due", es: "Entrega:" },
  withdraw: { en: "Withdraw", es: "Retirar" },
  withdrawFrom: { en: "Withdraw the extension of {holder}", es: "Retirar la prórroga de {holder}" },
  withdrawConfirm: {
    en: "Withdraw the extension of {holder}? What they submitted in a late window then earns late credit.",
    es: "¿Retirar la prórroga de {holder}? Lo que haya enviado durante el plazo con retraso pasará a contar como tal.",
  },
  changed: {
    en: "Saved.{count, plural, =0 {} one { This changed the grade of one student.} other { This changed the grades of # students.}}",
    es: "Guardado.{count, plural, =0 {} one { Ha cambiado la nota de un estudiante.} other { Ha cambiado la nota de # estudiantes.}}",
  },
  pickHolder: {
    en: "Choose a student or a section of this course.",
    es: "Elige un estudiante o un grupo de este curso.",
  },
  badMinutes: {
    en: "Extra time must be a whole number of minutes, up to 1,440.",
    es: "El tiempo extra debe ser un número entero de minutos, hasta 1440.",
  },
  liveQuiz: {
    en: "A live quiz is answered in the lecture, so it cannot be extended. Excuse the student, or set their score.",
    es: "Un cuestionario en directo se responde en clase, así que no admite prórroga. Exime al estudiante o ponle la nota.",
  },
  givesNothing: {
    en: "An extension needs a due time later than the assignment’s, or extra minutes for an exam.",
    es: "Una prórroga necesita una entrega posterior a la de la tarea o, en un examen, minutos extra.",
  },
  postponed: {
    en: "It is now due a week later.{count, plural, =0 {} one { This changed the grade of one student.} other { This changed the grades of # students.}}",
    es: "Ahora se entrega una semana más tarde.{count, plural, =0 {} one { Ha cambiado la nota de un estudiante.} other { Ha cambiado la nota de # estudiantes.}}",
  },
  hasFinished: {
    en: "{name} has already finished this exam, so an extension would give no time. To reopen it, add minutes for them on the Live tab.",
    es: "{name} ya ha terminado este examen, así que una prórroga no le daría tiempo. Para reabrirlo, añádele minutos en la pestaña «En directo».",
  },
  gone: {
    en: "That extension has since been replaced or withdrawn, so nothing was changed. Reload the page to see how things stand.",
    es: "Esa prórroga ya se ha sustituido o retirado, así que no se ha cambiado nada. Recarga la página para ver la situación actual.",
  },
  examHelp: {
    en: "An exam in progress follows at once, to a later end or an earlier one. Those who have already finished get no more time from it.",
    es: "Un examen en curso se ajusta al momento, tanto si gana tiempo como si lo pierde. Quienes ya han terminado no reciben más tiempo.",
  },
  withdrawExamConfirm: {
    en: "Withdraw the extension of {holder}? An exam in progress loses that time.",
    es: "¿Retirar la prórroga de {holder}? Si el examen está en curso, perderá ese tiempo.",
  },
} satisfies Messages;
