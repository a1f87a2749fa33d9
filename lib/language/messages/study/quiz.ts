import type { Messages } from "../../locales.ts";

/** For staff, and the reasons for refusing. */
export const quiz = {
  tab: { en: "Live quizzes", es: "Cuestionarios en directo" },
  intro: {
    en: "Project a question in the lecture. Students scan one code and answer on their phones.",
    es: "Proyecta una pregunta en clase. Los estudiantes escanean un único código y responden desde el móvil.",
  },
  start: { en: "Start a quiz", es: "Empezar un cuestionario" },
  defaultTitle: { en: "Live quiz, {date}", es: "Cuestionario en directo, {date}" },
  none: { en: "This course has had no quiz yet.", es: "Este curso aún no tiene ningún cuestionario." },
  size: {
    en: "{questions, plural, =0 {No questions} one {# question} other {# questions}} · {students, plural, =0 {nobody has answered} one {# student took part} other {# students took part}}",
    es: "{questions, plural, =0 {Sin preguntas} one {# pregunta} other {# preguntas}} · {students, plural, =0 {nadie ha respondido} one {ha participado # estudiante} other {han participado # estudiantes}}",
  },
  ungraded: { en: "Ungraded", es: "Sin nota" },
  counts: {
    en: "{points, plural, one {# point} other {# points}} for taking part",
    es: "{points, plural, one {# punto} other {# puntos}} por participar",
  },
  ended: { en: "Ended", es: "Terminado" },
  project: { en: "Open the projector view", es: "Abrir la vista del proyector" },
  end: { en: "End the quiz", es: "Terminar el cuestionario" },
  resume: { en: "Reopen the quiz", es: "Reabrir el cuestionario" },
  questions: { en: "Questions", es: "Preguntas" },
  noQuestions: {
    en: "There is no question yet. Add the first.",
    es: "Aún no hay ninguna pregunta. Añade la primera.",
  },
  "phase-waiting": { en: "Not asked yet", es: "Sin plantear" },
  "phase-voting": { en: "Voting is open", es: "Votación abierta" },
  "phase-closed": { en: "Voting has closed", es: "Votación cerrada" },
  "phase-revealed": { en: "Solution shown", es: "Solución mostrada" },
  answered: {
    en: "{count, plural, one {# student} other {# students}}",
    es: "{count, plural, one {# estudiante} other {# estudiantes}}",
  },
  ask: { en: "Ask it now", es: "Plantearla ahora" },
  showAgain: { en: "Project it", es: "Proyectarla" },
  redraw: { en: "Another problem", es: "Otro problema" },
  edit: { en: "Edit", es: "Editar" },
  remove: { en: "Remove", es: "Quitar" },
  removeSure: { en: "Remove this question?", es: "¿Quitar esta pregunta?" },
  removeVotes: {
    en: "Remove this question with its votes? Credit for taking part is worked out again without it.",
    es: "¿Quitar esta pregunta y sus votos? Los puntos por participar se recalcularán sin ella.",
  },
  whatNext: { en: "What happens next?", es: "¿Qué pasa ahora?" },
  stepChoice: {
    en: "Step {number}: {about}{catches, plural, =0 {} one { (catches # wrong rule)} other { (catches # wrong rules)}}",
    es: "Paso {number}: {about}{catches, plural, =0 {} one { (detecta # regla errónea)} other { (detecta # reglas erróneas)}}",
  },
  preview: { en: "What phones will show", es: "Lo que se verá en los móviles" },
  givesAway: {
    en: "This is the very problem of “{title}”, which students can still answer. Asking it gives its key away.",
    es: "Es el mismo problema de «{title}», que los estudiantes aún pueden responder. Si lo planteas, desvelas su solución.",
  },
  add: { en: "Add a question", es: "Añadir una pregunta" },
  generated: { en: "A generated problem", es: "Un problema generado" },
  addGenerated: { en: "Add the problem", es: "Añadir el problema" },
  difficulty: { en: "Difficulty", es: "Dificultad" },
  assigned: { en: "A question of an assignment", es: "Una pregunta de una tarea" },
  assignedHelp: {
    en: "If each student gets a generated problem, the quiz gets a new one.",
    es: "Si cada estudiante recibe un problema generado, el cuestionario usa uno nuevo.",
  },
  stillOpen: { en: "{title} (still open)", es: "{title} (aún abierta)" },
  addAssigned: { en: "Add the question", es: "Añadir la pregunta" },
  write: { en: "Write your own", es: "Escribir una propia" },
  fromPlayground: { en: "Pause a run in the playground", es: "Pausar una ejecución en el simulador" },
  settings: { en: "Title and credit", es: "Título y puntos" },
  title: { en: "Title", es: "Título" },
  points: { en: "Points for taking part", es: "Puntos por participar" },
  pointsHelp: {
    en: "With 0 it is ungraded. Otherwise each student earns the share of the questions that they answered, right or wrong.",
    es: "Con 0 no cuenta para nota. Si no, cada estudiante obtiene la proporción de preguntas que haya respondido, acierte o no.",
  },
  save: { en: "Save", es: "Guardar" },
  saved: { en: "Saved.", es: "Guardado." },
  inGradebook: { en: "See it in the gradebook", es: "Verlo en las calificaciones" },
  delete: { en: "Delete the quiz", es: "Eliminar el cuestionario" },
  deleteSure: {
    en: "Delete this quiz with all its votes? That cannot be undone.",
    es: "¿Eliminar este cuestionario con todos sus votos? No se puede deshacer.",
  },
  ownPart: {
    en: "Questions that you answered in the lecture: {answered} of {asked}.",
    es: "Preguntas que respondiste en clase: {answered} de {asked}.",
  },
  ownGrades: { en: "See your grades", es: "Ver tus calificaciones" },
  join: { en: "Join a live quiz", es: "Entrar en un cuestionario en directo" },
  code: { en: "The code on the screen", es: "El código de la pantalla" },
  enter: { en: "Join", es: "Entrar" },
  found: { en: "Found in live quizzes", es: "Detectado en los cuestionarios en directo" },
  foundNote: {
    en: "Students whose vote fits a wrong rule. A short answer may fit one by chance, so this includes the possible ones.",
    es: "Estudiantes cuyo voto encaja con una regla errónea. Una respuesta breve puede encajar por casualidad, así que se incluyen los casos posibles.",
  },
  foundRule: { en: "Wrong rule", es: "Regla errónea" },
  foundTested: { en: "Were asked", es: "Respondieron" },
  foundShowed: { en: "Showed it", es: "La mostraron" },
  foundStill: { en: "At their last vote", es: "En su último voto" },

  noSuchCode: {
    en: "No quiz has that code. Check it against the screen.",
    es: "Ningún cuestionario tiene ese código. Compáralo con el de la pantalla.",
  },
  notInCourse: {
    en: "You are signed in as {email}, who is not in this quiz's course. Join the course first, then scan the code again.",
    es: "Has iniciado sesión como {email}, que no está en el curso de este cuestionario. Únete primero al curso y vuelve a escanear el código.",
  },
  staffVote: {
    en: "You teach this course, so your answer is not counted.",
    es: "Eres docente de este curso, así que tu respuesta no cuenta.",
  },
  badPoints: {
    en: "Give from 0 to 1000 points, with at most two decimals.",
    es: "Indica entre 0 y 1000 puntos, con dos decimales como máximo.",
  },
  tooMany: {
    en: "A quiz holds at most {count} questions. Start another.",
    es: "Un cuestionario admite {count} preguntas como máximo. Empieza otro.",
  },
  alreadyAsked: {
    en: "That question has been asked, so it can no longer change.",
    es: "Esa pregunta ya se ha planteado y no se puede cambiar.",
  },
  movedOn: {
    en: "The quiz has moved on since this screen was shown.",
    es: "El cuestionario ha avanzado desde que se mostró esta pantalla.",
  },
  isOver: {
    en: "This quiz has ended. Reopen it first.",
    es: "Este cuestionario ha terminado. Reábrelo antes.",
  },
  stillVoting: {
    en: "Voting is open in “{title}”, so the course was not archived. End that quiz first.",
    es: "En «{title}» hay una votación abierta, así que el curso no se ha archivado. Termina antes ese cuestionario.",
  },
  countsStill: {
    en: "This quiz counts for taking part. Set its points to 0 before you delete it.",
    es: "Este cuestionario puntúa por participar. Pon sus puntos a 0 antes de eliminarlo.",
  },
  answerInLecture: {
    en: "This is a live quiz, which is answered in the lecture.",
    es: "Es un cuestionario en directo, que se responde en clase.",
  },
} satisfies Messages;

/** What is asked of a paused run. */
export const quizRun = {
  fateOf: { en: "What happens next to {operation}?", es: "¿Qué le pasa ahora a {operation}?" },
  done: { en: "It is carried out", es: "Se ejecuta" },
  waits: {
    en: "It has to wait, whether or not that closes a deadlock",
    es: "Tiene que esperar, cause o no un interbloqueo",
  },
  rejected: { en: "It is rejected", es: "Se rechaza" },
  ignored: { en: "It is ignored, and its transaction goes on", es: "Se ignora y su transacción continúa" },
  unissued: {
    en: "It is not issued, as when its transaction is already waiting or aborted",
    es: "No llega a emitirse, como cuando su transacción ya espera o ha abortado",
  },
  whoAborts: {
    en: "Which transactions are aborted next, before any operation goes on?",
    es: "¿Qué transacciones se abortan ahora, antes de que avance ninguna operación?",
  },
  treatmentOf: { en: "What does recovery do with {tx}?", es: "¿Qué hace la recuperación con {tx}?" },
  redoOf: {
    en: "What does the redo pass do with record {number}?",
    es: "¿Qué hace la fase de rehacer con el registro {number}?",
  },
  nothingNext: {
    en: "Nothing is left to predict after this step. Go back a step or more.",
    es: "Después de este paso no queda nada que predecir. Retrocede algún paso.",
  },
} satisfies Messages;

/** Sent to browsers: the phones, the projector, and staff's controls. */
export const quizRoom = {
  "wait-none": {
    en: "You are in. The question will appear here.",
    es: "Ya estás dentro. La pregunta aparecerá aquí.",
  },
  "wait-ended": { en: "This quiz has ended.", es: "Este cuestionario ha terminado." },
  loading: { en: "Fetching the question…", es: "Cargando la pregunta…" },
  offline: {
    en: "The server cannot be reached. Trying again…",
    es: "No se puede conectar con el servidor. Reintentando…",
  },
  anonymous: { en: "No name is shown on the screen.", es: "En la pantalla no aparece ningún nombre." },
  forCredit: {
    en: "Taking part counts, whether you are right or wrong.",
    es: "Participar puntúa, aciertes o no.",
  },
  send: { en: "Send my answer", es: "Enviar mi respuesta" },
  sendChange: { en: "Change my answer", es: "Cambiar mi respuesta" },
  sending: { en: "Sending…", es: "Enviando…" },
  counted: {
    en: "Your answer is in. You can change it until voting closes.",
    es: "Respuesta recibida. Puedes cambiarla hasta que se cierre la votación.",
  },
  unsent: { en: "Your change has not been sent.", es: "No has enviado el cambio." },
  voteAgain: {
    en: "Second vote: keep your answer or change it, and send it again.",
    es: "Segunda votación: mantén o cambia tu respuesta y envíala de nuevo.",
  },
  tooLate: {
    en: "Voting closed before your answer arrived, so it was not counted.",
    es: "La votación se cerró antes de que llegara tu respuesta, así que no se ha contado.",
  },
  changeTooLate: {
    en: "Voting closed before your change arrived. Your earlier answer stands.",
    es: "La votación se cerró antes de que llegara el cambio. Vale tu respuesta anterior.",
  },
  closed: {
    en: "Voting has closed. Look at the screen.",
    es: "La votación se ha cerrado. Mira la pantalla.",
  },
  neverSent: {
    en: "Voting closed before you sent your answer.",
    es: "La votación se cerró antes de que enviaras tu respuesta.",
  },
  noVote: { en: "You did not answer this one.", es: "No has respondido a esta pregunta." },
  yourAnswer: { en: "Your answer", es: "Tu respuesta" },
  aRightAnswer: { en: "A right answer", es: "Una respuesta correcta" },
  wasRight: { en: "Your answer is right.", es: "Tu respuesta es correcta." },
  wasPartly: { en: "Your answer is partly right.", es: "Tu respuesta es correcta en parte." },
  wasWrong: { en: "Your answer is not right.", es: "Tu respuesta no es correcta." },
  possibly: { en: "Possibly:", es: "Posiblemente:" },

  scan: { en: "Scan to answer", es: "Escanea para responder" },
  qr: { en: "QR code for {address}", es: "Código QR de {address}" },
  goTo: { en: "or go to", es: "o entra en" },
  localOnly: {
    en: "Phones cannot reach this address. Open the site by the address that students use.",
    es: "Los móviles no llegan a esta dirección. Abre el sitio con la que usan los estudiantes.",
  },
  answers: {
    en: "{count, plural, one {answer} other {answers}}",
    es: "{count, plural, one {respuesta} other {respuestas}}",
  },
  number: { en: "Question {number}", es: "Pregunta {number}" },
  "round-1": { en: "First vote", es: "Primera votación" },
  "round-2": { en: "Second vote", es: "Segunda votación" },
  partsOnPhones: {
    en: "Answer the {count} parts on your phone.",
    es: "Responde a los {count} apartados en tu móvil.",
  },
  rulesOnPhones: {
    en: "The conventions are on your phone.",
    es: "Las convenciones están en tu móvil.",
  },
  close: { en: "Close voting", es: "Cerrar la votación" },
  again: { en: "Discuss and vote again", es: "Debatir y votar de nuevo" },
  name: { en: "Show which is right", es: "Mostrar cuál es correcta" },
  reveal: { en: "Show the solution", es: "Mostrar la solución" },
  "side-code": { en: "Code", es: "Código" },
  "side-votes": { en: "Votes", es: "Votos" },
  "side-question": { en: "Question", es: "Pregunta" },
  "side-solution": { en: "Solution", es: "Solución" },
  sides: { en: "On the screen", es: "En pantalla" },
  next: { en: "Ask question {number}", es: "Plantear la pregunta {number}" },
  manage: { en: "All questions", es: "Todas las preguntas" },
  right: { en: "Right", es: "Correcta" },
  noRule: { en: "No known rule explains it", es: "No la explica ninguna regla conocida" },
  others: { en: "Other answers", es: "Otras respuestas" },
  oneVote: {
    en: "{first, plural, =0 {Nobody answered} one {# answer} other {# answers}}.",
    es: "{first, plural, =0 {No ha respondido nadie} one {# respuesta} other {# respuestas}}.",
  },
  twoVotes: {
    en: "Thin bar: first vote ({first}). Thick bar: second vote ({second}).",
    es: "Barra fina: primera votación ({first}). Barra gruesa: segunda ({second}).",
  },
  nextReplay: { en: "Go to solution {number} of {count}", es: "Ir a la solución {number} de {count}" },
  changed: {
    en: "{changed} of the {both} who voted twice changed their answer.",
    es: "De quienes votaron dos veces ({both}), cambiaron de respuesta {changed}.",
  },
  moved: {
    en: "From wrong to right: {mended}. From right to wrong: {spoilt}.",
    es: "De incorrecta a correcta: {mended}. De correcta a incorrecta: {spoilt}.",
  },

  askClass: { en: "Ask the class what happens next", es: "Preguntar a la clase qué pasa ahora" },
  inCourse: { en: "Course", es: "Curso" },
  focus: { en: "What to ask", es: "Qué preguntar" },
  whole: { en: "The whole question", es: "La pregunta entera" },
  onePart: { en: "One part", es: "Un apartado" },
  whatNext: { en: "What happens next?", es: "¿Qué pasa ahora?" },
  startOver: { en: "Start again", es: "Empezar de nuevo" },
  keep: { en: "Put it in the quiz", es: "Ponerla en el cuestionario" },
} satisfies Messages;
