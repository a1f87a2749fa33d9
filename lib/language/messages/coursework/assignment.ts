import type { Messages } from "../../locales.ts";

export const assignment = {
  new: { en: "New assignment", es: "Nueva tarea" },
  sections: { en: "Assignment", es: "Tarea" },
  overview: { en: "Overview", es: "Resumen" },
  results: { en: "Results", es: "Resultados" },
  edit: { en: "Edit", es: "Editar" },
  publish: { en: "Publish", es: "Publicar" },
  unpublish: { en: "Hide from students", es: "Ocultar a los estudiantes" },
  delete: { en: "Delete the assignment", es: "Eliminar la tarea" },
  deleteConfirm: {
    en: "Delete this assignment? No student has started it.",
    es: "¿Eliminar esta tarea? Ningún estudiante la ha empezado.",
  },
  "phase-draft": { en: "Draft", es: "Borrador" },
  "phase-upcoming": { en: "Not open yet", es: "Sin abrir" },
  "phase-open": { en: "Open", es: "En plazo" },
  "phase-closed": { en: "Closed", es: "Plazo cerrado" },
  opens: { en: "Opens", es: "Apertura:" },
  due: { en: "Due", es: "Entrega:" },
  size: {
    en: "{questions, plural, one {# question} other {# questions}} · {points, plural, one {# point} other {# points}}",
    es: "{questions, plural, one {# pregunta} other {# preguntas}} · {points, plural, one {# punto} other {# puntos}}",
  },
  progress: { en: "{answered} of {questions} answered", es: "{answered} de {questions} respondidas" },
  yourWork: { en: "Your work", es: "Tu trabajo" },
  previewTitle: { en: "What students see", es: "Lo que ven los estudiantes" },
  previewHelp: {
    en: "A preview is marked like the real thing, but never counts.",
    es: "La vista previa se corrige como la tarea real, pero nunca cuenta.",
  },
  previewBadge: { en: "Preview", es: "Vista previa" },
  preview: { en: "Preview as a student", es: "Probar como estudiante" },
  previewAfresh: { en: "Preview with new problems", es: "Probar con problemas nuevos" },
  start: { en: "Start", es: "Empezar" },
  ownProblems: { en: "Your problems are generated for you.", es: "Tus problemas se generan para ti." },
  someOwnProblems: {
    en: "Some problems are generated for you, and the others are set by your instructor.",
    es: "Algunos problemas se generan para ti y los demás los ha puesto tu docente.",
  },
  graceTerm: {
    en: "A due time lasts to the end of its minute. Work that is on its way when time ends has {seconds} seconds more to arrive, and longer if the server is busy.",
    es: "La hora de entrega incluye todo ese minuto. Lo que esté en camino al acabarse el tiempo tiene {seconds} segundos más para llegar, y más si el servidor va cargado.",
  },
  lateUntil: { en: "Late work closes", es: "Cierre con retraso:" },
  ends: { en: "Your time ends", es: "Tu tiempo termina:" },
  "phase-extended": { en: "Still open for some", es: "Aún en plazo para algunos" },
  edited: { en: "Changes not submitted", es: "Cambios sin enviar" },
  unsent: { en: "Unsent work", es: "No llegó" },
  unsubmittedCount: {
    en: "{count, plural, one {One draft} other {# drafts}} not submitted",
    es: "{count, plural, one {Un borrador} other {# borradores}} sin enviar",
  },
  "solutions-whenFinished": {
    en: "A solution shows once you have full marks or no tries left.",
    es: "La solución aparece cuando logras la nota máxima o agotas los intentos.",
  },
  "solutions-afterDue": {
    en: "Solutions show after the due time.",
    es: "Las soluciones aparecen tras la hora de entrega.",
  },
  "solutions-onRelease": {
    en: "Solutions show after the due time, once your instructor releases them.",
    es: "Las soluciones aparecen tras la hora de entrega, cuando tu docente las publique.",
  },
  submitTerm: {
    en: "Drafts save themselves, but only what you submit is marked.",
    es: "Los borradores se guardan solos, pero solo se corrige lo que envías.",
  },
  missed: {
    en: "This assignment closed before you started it.",
    es: "Esta tarea se cerró antes de que la empezaras.",
  },
  comeBack: {
    en: "The questions appear at the opening time. Come back then.",
    es: "Las preguntas aparecerán a la hora de apertura. Vuelve entonces.",
  },
  notSubmitted: { en: "Not submitted", es: "Sin enviar" },
  notAnswered: { en: "Not answered", es: "Sin responder" },
  triesTerm: {
    en: "{tries, plural, one {You have one try at each question.} other {You have # tries at each question, and {counting, select, best {the best counts} last {the last counts} other {their average counts}}.}}",
    es: "{tries, plural, one {Tienes un intento por pregunta.} other {Tienes # intentos por pregunta y cuenta {counting, select, best {el mejor} last {el último} other {la media}}.}}",
  },
  freshTerm: { en: "Each try is at a new problem.", es: "Cada intento es con un problema nuevo." },
  lateTerm: {
    en: "Late answers earn {percent}% of their marks, until",
    es: "Las respuestas con retraso valen el {percent} % de su nota, hasta el",
  },
  liveQuiz: { en: "Live quiz", es: "Cuestionario" },
  bothAfterDue: {
    en: "Marks and solutions show after the due time.",
    es: "Las notas y las soluciones aparecen tras la hora de entrega.",
  },
  "marks-afterDue": {
    en: "Marks show after the due time.",
    es: "Las notas aparecen tras la hora de entrega.",
  },
  "marks-onRelease": {
    en: "Marks show after the due time, once your instructor releases them.",
    es: "Las notas aparecen tras la hora de entrega, cuando tu docente las publique.",
  },
  "solutions-onHandingIn": {
    en: "Solutions show once you have finished the exam.",
    es: "Las soluciones aparecen cuando terminas el examen.",
  },
  extended: {
    en: "You have been given more time, which the times here include.",
    es: "Tienes una prórroga, ya incluida en estos plazos.",
  },
  exam: { en: "Exam", es: "Examen" },
  live: { en: "Live", es: "En directo" },
  extensions: { en: "Extensions", es: "Prórrogas" },
  "phase-late": { en: "Open for late work", es: "Abierta con retraso" },
  "phase-finished": { en: "Finished", es: "Terminado" },
  limitTerm: {
    en: "You have {minutes, plural, one {one minute} other {# minutes}} from when you start, or until the due time if that comes first.",
    es: "Tienes {minutes, plural, one {un minuto} other {# minutos}} desde que empiezas, o hasta la hora de entrega si llega antes.",
  },
  noLimitTerm: { en: "You have until the due time.", es: "Tienes hasta la hora de entrega." },
  examTerm: {
    en: "Answers save themselves. They are marked when you hand in or your time runs out.",
    es: "Las respuestas se guardan solas. Se corrigen cuando entregas o se acaba tu tiempo.",
  },
  startExam: { en: "Start the exam", es: "Empezar el examen" },
  startExamConfirm: {
    en: "Start now? You have one sitting, and its clock cannot be paused.",
    es: "¿Empezar ahora? Solo tienes una oportunidad y el reloj no se puede parar.",
  },
  sealed: { en: "The questions appear when you start.", es: "Las preguntas aparecerán cuando empieces." },
  runsUntil: {
    en: "Your clock is running. Your exam ends on",
    es: "Tu tiempo está corriendo. Tu examen termina el",
  },
  resume: { en: "Go on with the exam", es: "Continuar el examen" },
  submitted: { en: "Submitted", es: "Enviada" },
  dropped: { en: "Dropped", es: "Anulada" },
  oneMoreWeek: { en: "One more week", es: "Una semana más" },
  oneMoreWeekConfirm: {
    en: "Move everyone’s due time a week later, at the same hour?",
    es: "¿Retrasar una semana la entrega de todos, a la misma hora?",
  },
  duplicate: { en: "Duplicate", es: "Duplicar" },
  export: { en: "Export as a file", es: "Exportar como archivo" },
  releaseBoth: { en: "Marks and solutions", es: "Notas y soluciones" },
  releaseSolutions: { en: "Solutions", es: "Soluciones" },
  heldHelp: {
    en: "They are held back until you release them. Even then, no student sees them before their own due time, or the end of their late window.",
    es: "Quedan ocultas hasta que las publiques. Aun así, nadie las ve antes de su hora de entrega o del fin de su plazo de retraso.",
  },
  releasedHelp: {
    en: "Released. Each student sees them after their own due time and late window, even if they finished earlier.",
    es: "Publicadas. Cada estudiante las ve tras su hora de entrega y su plazo de retraso, aunque haya terminado antes.",
  },
  release: { en: "Release to students", es: "Publicar para los estudiantes" },
  holdBack: { en: "Hold back again", es: "Volver a ocultar" },
  unmarked: {
    en: "A fault kept {count, plural, one {one answer} other {# answers}} from being marked. Nothing is lost and no try was used. Regrade the assignment, or set the score yourself.",
    es: "Un fallo ha impedido corregir {count, plural, one {una respuesta} other {# respuestas}}. No se ha perdido nada ni se ha gastado ningún intento. Vuelve a corregir la tarea o pon tú la nota.",
  },
  unmarkedAnswer: { en: "{name}: {title}, question {position}", es: "{name}: {title}, pregunta {position}" },
} satisfies Messages;

export const question = {
  rightAnswer: { en: "Right answer", es: "Respuesta correcta" },
  oneRightAnswer: { en: "A right answer", es: "Una respuesta correcta" },
  "withheld-changed": {
    en: "The way this question is marked has changed since this answer was marked. The mark is shown as it was given, and comments that no longer match it are left out. The solution shown is the current one.",
    es: "La forma de corregir esta pregunta ha cambiado desde que se corrigió esta respuesta. La nota se muestra tal como se puso y se omiten los comentarios que ya no concuerdan con ella. La solución que se muestra es la actual.",
  },
  "withheld-kept": {
    en: "This question was marked again, and this answer would now earn less. The instructor chose not to lower any mark, so it keeps the one that it had. The solution shown is the current one.",
    es: "Esta pregunta se volvió a corregir y esta respuesta valdría ahora menos. Se decidió no bajar ninguna nota, así que conserva la que tenía. La solución que se muestra es la actual.",
  },
  "withheld-key": {
    en: "The key to this question was corrected after this answer was marked. The solution shown is the corrected one, and the mark stays as it was given until the instructor regrades.",
    es: "La clave de esta pregunta se rectificó después de corregir esta respuesta. La solución que se muestra es la rectificada, y la nota sigue igual hasta que el docente vuelva a corregir.",
  },
  "withheld-fault": {
    en: "A fault keeps the comments on this answer from being shown. The mark is shown as it was given.",
    es: "Un fallo impide mostrar los comentarios sobre esta respuesta. La nota se muestra tal como se puso.",
  },
  likelyCause: { en: "Likely cause:", es: "Causa probable:" },
  possibleCause: { en: "Possibly:", es: "Posiblemente:" },
  orJustASlip: {
    en: "This answer alone does not settle it: a slip or another mistake would explain it too.",
    es: "Esta respuesta no basta para asegurarlo: también la explicaría un despiste u otro error.",
  },
  firstBitesAt: { en: "It first shows at:", es: "Aparece por primera vez en:" },
  workedSolution: { en: "Worked solution", es: "Solución paso a paso" },
  all: { en: "Questions", es: "Preguntas" },
  "step-unanswered": { en: "Question {position}", es: "Pregunta {position}" },
  "step-answered": { en: "Question {position}, submitted", es: "Pregunta {position}, enviada" },
  "step-right": { en: "Question {position}, full marks", es: "Pregunta {position}, nota máxima" },
  tries: { en: "Tries", es: "Intentos" },
  try: { en: "Try {number}", es: "Intento {number}" },
  counts: { en: "Counts", es: "Cuenta" },
  tryCounts: { en: "Try {number} is the one that counts.", es: "El que cuenta es el intento {number}." },
  problemCounts: {
    en: "Your try at problem {number} is the one that counts.",
    es: "El que cuenta es tu intento con el problema {number}.",
  },
  averageCounts: { en: "This is the average of {count} tries.", es: "Es la media de {count} intentos." },
  submittedTries: { en: "What you submitted", es: "Lo que has enviado" },
  submittedAs: { en: "What you submitted as try {number}", es: "Lo que enviaste en el intento {number}" },
  editLost: {
    en: "You changed your answer after your last try but did not submit it, so the changes do not count.",
    es: "Cambiaste tu respuesta tras el último intento pero no la enviaste, así que los cambios no cuentan.",
  },
  waitsForOthers: {
    en: "The solution shows once nobody else can still answer.",
    es: "La solución aparecerá cuando ya nadie más pueda responder.",
  },
  unsentWarning: {
    en: "The solution is hidden, because some of your work never reached the server. Your instructor can let it in by giving you more time, but not once you have seen a solution.",
    es: "La solución está oculta porque parte de tu trabajo no llegó al servidor. Tu docente puede admitirlo dándote más tiempo, pero no si ya has visto una solución.",
  },
  showAnyway: { en: "Show the solution anyway", es: "Ver la solución de todos modos" },
  showAnywayConfirm: {
    en: "Show the solution? Your unsent work can then never be sent.",
    es: "¿Ver la solución? Después, el trabajo pendiente ya no se podrá enviar.",
  },
  unmarked: { en: "Not marked yet", es: "Aún sin corregir" },
  neverSubmitted: { en: "Draft, never submitted", es: "Borrador, sin enviar" },
  followThrough: {
    en: "A part can also earn by following from a slip in an earlier one. If you change a part, check those after it.",
    es: "Un apartado también puede puntuar si se deduce de un error en otro anterior. Si cambias uno, revisa los siguientes.",
  },
  notAsked: {
    en: "Not asked: only a different choice above leads to this part.",
    es: "No se pidió: solo se llega a este apartado con otra elección más arriba.",
  },
  tryAgain: {
    en: "You can change your answer below and submit again.",
    es: "Puedes cambiar tu respuesta abajo y volver a enviarla.",
  },
  next: { en: "Next question", es: "Siguiente pregunta" },
  backToAssignment: { en: "Back to the assignment", es: "Volver a la tarea" },
  problems: { en: "Problems for this question", es: "Problemas de esta pregunta" },
  problemNumber: { en: "Problem {number}", es: "Problema {number}" },
  newProblem: {
    en: "Try a new problem ({count, plural, one {# try} other {# tries}} left)",
    es: "Probar con otro problema ({count, plural, one {queda # intento} other {quedan # intentos}})",
  },
  received: { en: "Try {number} has been received.", es: "Se ha recibido el intento {number}." },
  dropped: {
    en: "This question was dropped, so it counts for nobody.",
    es: "Esta pregunta se ha anulado y no cuenta para nadie.",
  },
  overridden: { en: "Your instructor set this score.", es: "Tu docente ha puesto esta nota." },
  lateCredit: {
    en: "A late try earned {percent}% of its marks.",
    es: "Un intento con retraso ha valido el {percent} % de su nota.",
  },
  lateNow: {
    en: "The due time has passed: an answer now earns {percent}% of its marks, and cannot lower what you earned on time.",
    es: "El plazo ha vencido: una respuesta vale ahora el {percent} % de su nota y no puede bajar lo que lograste a tiempo.",
  },
} satisfies Messages;

/** Sent to browsers. */
export const difficulty = {
  easy: { en: "Easy", es: "Fácil" },
  medium: { en: "Medium", es: "Intermedia" },
  hard: { en: "Hard", es: "Difícil" },
} satisfies Messages;
