import type { Messages } from "../../locales.ts";

export const statistics = {
  tab: { en: "Statistics", es: "Estadísticas" },
  sections: { en: "Section", es: "Grupo" },
  wholeClass: { en: "Whole class", es: "Toda la clase" },
  noSuchSection: {
    en: "No current student is in the section “{section}”.",
    es: "Ningún estudiante actual está en el grupo «{section}».",
  },
  needsAssignment: {
    en: "This table is about one assignment. Download it from that assignment’s results.",
    es: "Esta tabla trata de una sola tarea. Descárgala desde los resultados de esa tarea.",
  },
  nothingYet: {
    en: "The charts appear here once students have answered a published assignment.",
    es: "Los gráficos aparecerán aquí cuando los estudiantes respondan a una tarea publicada.",
  },
  toAssignments: { en: "Go to the assignments", es: "Ir a las tareas" },
  download: { en: "CSV: {title}", es: "CSV: {title}" },
  teach: { en: "What to teach next", es: "Qué enseñar ahora" },
  teachHelp: {
    en: "Wrong rules that best explain an answer. If a slip would explain it as well, it counts only when the student shows it on another problem too. A student still holds one if it showed on their latest try at a problem that tests it.",
    es: "Reglas erróneas que mejor explican una respuesta. Si un despiste la explicaría igual de bien, solo cuenta cuando el estudiante lo repite en otro problema. Un estudiante aún comete el error si apareció en su último intento con un problema que lo pone a prueba.",
  },
  noMisconceptions: {
    en: "No student has clearly shown a known wrong rule yet.",
    es: "Por ahora nadie ha mostrado con claridad una regla errónea conocida.",
  },
  still: { en: "Still hold it", es: "Aún lo cometen" },
  moved: { en: "No longer show it", es: "Ya no se les detecta" },
  holders: {
    en: "{still, plural, =0 {Not seen on any latest try} one {# still holds it} other {# still hold it}} · {showed} of {tested} showed it",
    es: "{still, plural, =0 {No aparece en ningún último intento} one {# aún lo comete} other {# aún lo cometen}} · visto en {showed} de {tested}",
  },
  exampleAt: {
    en: "Example: “{question}”, at {place}",
    es: "Ejemplo: «{question}», en {place}",
  },
  example: { en: "See the example", es: "Ver el ejemplo" },
  exampleHelp: {
    en: "An answer from the class. It carries no name, so you can show it in a lecture.",
    es: "Una respuesta de la clase. No lleva nombre, así que puedes mostrarla en el aula.",
  },
  anAnswer: { en: "A student’s answer", es: "Respuesta de un estudiante" },
  whoShowedIt: { en: "Who showed it", es: "Quién lo cometió" },
  more: { en: "{count} more", es: "{count} más" },
  topics: { en: "Mastery by topic", es: "Dominio por tema" },
  topicsHelp: {
    en: "The class’s mean, from each student’s best try at the questions they answered.",
    es: "Media de la clase, con el mejor intento de cada estudiante en las preguntas que respondió.",
  },
  mastery: { en: "Mastery by student", es: "Dominio por estudiante" },
  masteryHelp: {
    en: "Open a name or a mark to see the submissions behind it.",
    es: "Abre un nombre o una nota para ver las entregas correspondientes.",
  },
  assignments: { en: "Assignments", es: "Tareas" },
  assignmentsHelp: {
    en: "The mean grade of those who submitted.",
    es: "Nota media de quienes han entregado.",
  },
  submittedOf: { en: "{submitted} of {students} submitted", es: "{submitted} de {students} con entrega" },
  timeline: { en: "Submissions over time", es: "Entregas a lo largo del tiempo" },
  timelineHelp: {
    en: "{unit, select, minutes {Every ten minutes} hours {By hour} days {By day} weeks {By week, from Monday} other {By month}} ({zone}).",
    es: "{unit, select, minutes {Cada diez minutos} hours {Por hora} days {Por día} weeks {Por semana, desde el lunes} other {Por mes}} ({zone}).",
  },
  due: { en: "due", es: "plazo" },
  tries: { en: "Tries", es: "Intentos" },
  triesHelp: {
    en: "The try on which each student first got the question all right.",
    es: "Intento en el que cada estudiante resolvió la pregunta sin fallos por primera vez.",
  },
  meanTries: { en: "{mean, number, ::.0} on average", es: "{mean, number, ::.0} de media" },
  time: { en: "Time taken", es: "Tiempo empleado" },
  timeHelp: {
    en: "{mode, select, exam {Students by minutes from start to finish.} other {Students by minutes from their start to their last answer. A break counts for 30 at most.}}",
    es: "{mode, select, exam {Estudiantes según los minutos de principio a fin.} other {Estudiantes según los minutos desde que empiezan hasta su última respuesta. Una pausa cuenta 30 como mucho.}}",
  },
  medianTime: {
    en: "The median is {minutes, number, ::.} min.",
    es: "La mediana es de {minutes, number, ::.} min.",
  },
  views: { en: "Views of the results", es: "Vistas de los resultados" },
  classView: { en: "The class", es: "La clase" },
  questionsView: { en: "The questions", es: "Las preguntas" },
  dropped: { en: "dropped", es: "anulada" },
  search: { en: "Name or email", es: "Nombre o correo" },
  nobodyMatches: { en: "No student matches.", es: "Ningún estudiante coincide." },
  excused: { en: "Excused", es: "Exento" },
  withoutWritten: {
    en: "Mastery and misconceptions leave out written parts. Grades include them.",
    es: "El dominio y los errores de concepto no incluyen los apartados escritos. Las notas sí.",
  },
  quizOnly: { en: "Seen only in live quizzes.", es: "Solo se ha visto en cuestionarios en directo." },
  exampleStillOpen: {
    en: "This problem belongs to an assignment that students can still answer, and its solution is below. Wait until it closes before you show it to them.",
    es: "Este problema pertenece a una tarea que aún se puede responder, y su solución está más abajo. Espera a que se cierre antes de mostrarlo en clase.",
  },
} satisfies Messages;

export const followUp = {
  create: { en: "Draft a follow-up", es: "Preparar un repaso" },
  forHolders: {
    en: "{count, plural, one {Draft it for the one who holds it} other {Draft it for the # who hold it}}",
    es: "{count, plural, one {Prepararlo para quien aún lo comete} other {Prepararlo para los # que aún lo cometen}}",
  },
  open: { en: "Open the follow-up", es: "Abrir el repaso" },
  audience: { en: "Whom it is for", es: "A quién va dirigida" },
  forEveryone: {
    en: "This follow-up on “{name}” is for the whole class.",
    es: "Este repaso de «{name}» es para toda la clase.",
  },
  forSome: {
    en: "This follow-up is only for {count, plural, one {the one student} other {the # students}} who held “{name}”.",
    es: "Este repaso es solo para {count, plural, one {el estudiante que cometía} other {los # estudiantes que cometían}} el error «{name}».",
  },
  othersHelp: {
    en: "Nobody else sees it, and it is no part of their grades.",
    es: "Los demás no lo ven, y no cuenta en sus notas.",
  },
  seeWho: { en: "See who they are", es: "Ver quiénes son" },
  toEveryone: { en: "Set it for the whole class", es: "Asignarlo a toda la clase" },
  toEveryoneConfirm: {
    en: "Every student will see it, and it will count in their grades. This cannot be undone once someone starts it.",
    es: "Todos los estudiantes lo verán y contará en sus notas. No se podrá deshacer cuando alguien lo haya empezado.",
  },
  toHolders: { en: "Set it for those who hold it now", es: "Asignarlo a quienes lo cometen ahora" },
  addHolders: { en: "Add those who hold it now", es: "Añadir a quienes lo cometen ahora" },
  addressed: {
    en: "{count, plural, =0 {Everyone who holds it is on the list already.} one {One student was put on the list.} other {# students were put on the list.}}",
    es: "{count, plural, =0 {Todos los que lo cometen ya están en la lista.} one {Se ha incluido a un estudiante en la lista.} other {Se ha incluido a # estudiantes en la lista.}}",
  },
  noHolders: {
    en: "Nobody showed this misconception on their latest try, so there is nobody to set it for.",
    es: "Nadie cometió este error en su último intento, así que no hay a quién asignarlo.",
  },
  cannotNarrow: {
    en: "It has been published for the whole class. To set it for fewer, press “Hide from students” first.",
    es: "Ya está publicado para toda la clase. Para asignarlo a menos estudiantes, pulsa antes «Ocultar a los estudiantes».",
  },
  cannotWiden: {
    en: "It has closed, so anyone who was added would have missed it. Move its due time first.",
    es: "Ya se ha cerrado, así que a quien añadas le constaría como no entregado. Aplaza antes la entrega.",
  },
  title: { en: "Follow-up: {name}", es: "Repaso: {name}" },
  instructions: {
    en: "These problems practise one point. {correction}",
    es: "Estos problemas practican una sola idea. {correction}",
  },
  cannotAim: {
    en: "Under the course’s present rules, generated problems seldom bring out this misconception. Set a question with a schedule or log of your own instead.",
    es: "Con las reglas actuales del curso, los problemas generados rara vez sacan a la luz este error. Plantea una pregunta con un plan o un log propio.",
  },
} satisfies Messages;

export const behind = {
  title: { en: "Who is falling behind", es: "Quién se está quedando atrás" },
  help: {
    en: "Judged on work that is past its due time. The figure is their share of its points, without any weights.",
    es: "Según el trabajo cuyo plazo ha vencido. La cifra es la parte de sus puntos que ha obtenido, sin ponderar.",
  },
  nobody: {
    en: "Nobody has missed recent work, is under half the points, or has slipped.",
    es: "Nadie ha faltado a una entrega reciente, tiene menos de la mitad de los puntos ni ha empeorado.",
  },
  nothingDue: { en: "Nothing has been due yet.", es: "Aún no ha vencido ningún plazo." },
  missed: {
    en: "{recent, plural, one {Missed the one assignment due.} other {Missed {missed} of the last #.}}",
    es: "{recent, plural, one {No entregó la única tarea vencida.} other {No entregó {missed} de las últimas #.}}",
  },
  low: { en: "Under half the points.", es: "Menos de la mitad de los puntos." },
  slipping: {
    en: "Latest grade down {slip} percentage points against the class.",
    es: "Su última nota baja {slip} puntos porcentuales respecto a la clase.",
  },
} satisfies Messages;

export const outcome = {
  first: { en: "Right at the first try", es: "Bien al primer intento" },
  second: { en: "At the second try", es: "Al segundo intento" },
  later: { en: "At a later try", es: "En un intento posterior" },
  never: { en: "Never all right", es: "Nunca sin fallos" },
} satisfies Messages;

export const selection = {
  title: { en: "Submissions", es: "Entregas" },
  count: {
    en: "{submissions, plural, one {# submission} other {# submissions}} from {students, plural, one {# student} other {# students}}",
    es: "{submissions, plural, one {# entrega} other {# entregas}} de {students, plural, one {# estudiante} other {# estudiantes}}",
  },
  none: {
    en: "No submission fits. Go back and choose another bar.",
    es: "Ninguna entrega coincide. Vuelve atrás y elige otra barra.",
  },
  student: { en: "{name}", es: "{name}" },
  section: { en: "Section {section}", es: "Grupo {section}" },
  question: { en: "Question {position}: {title}", es: "Pregunta {position}: {title}" },
  band: { en: "Grade of {from}–{to}%", es: "Nota del {from}–{to} %" },
  minutes: { en: "{from}–{to} minutes", es: "{from}–{to} minutos" },
  firstTries: { en: "First tries", es: "Primeros intentos" },
  feature: { en: "{name}: {value}", es: "{name}: {value}" },
  try: { en: "Q{position}, try {ordinal}", es: "P{position}, intento {ordinal}" },
} satisfies Messages;

/** Headers of the statistics' CSV files. */
export const column = {
  student: { en: "Student", es: "Estudiante" },
  email: { en: "Email", es: "Correo" },
  section: { en: "Section", es: "Grupo" },
  question: { en: "Question", es: "Pregunta" },
  title: { en: "Title", es: "Título" },
  assignment: { en: "Assignment", es: "Tarea" },
  misconception: { en: "Misconception", es: "Error de concepto" },
  topic: { en: "Topic", es: "Tema" },
  still: { en: "Still hold it", es: "Aún lo cometen" },
  showed: { en: "Showed it", es: "Lo cometieron" },
  tested: { en: "Could have shown it", es: "Pudieron cometerlo" },
  correction: { en: "The right rule", es: "Regla correcta" },
  students: { en: "Students", es: "Estudiantes" },
  mean: { en: "Mean", es: "Media" },
  total: { en: "Total", es: "Total" },
  reasons: { en: "Reasons", es: "Motivos" },
  from: { en: "From", es: "Desde" },
  below: { en: "Up to", es: "Hasta" },
  zone: { en: "Time zone", es: "Zona horaria" },
  submissions: { en: "Submissions", es: "Entregas" },
  fullMarks: { en: "All right", es: "Sin fallos" },
  meanTries: { en: "Mean tries", es: "Media de intentos" },
  minutesFrom: { en: "From minute", es: "Desde el minuto" },
  minutesBelow: { en: "Up to minute", es: "Hasta el minuto" },
  points: { en: "Points", es: "Puntos" },
  minutes: { en: "Minutes", es: "Minutos" },
  measure: { en: "Measure", es: "Medida" },
  value: { en: "Value", es: "Valor" },
  reading: { en: "Reading", es: "Interpretación" },
  feature: { en: "Feature", es: "Rasgo" },
  standsOut: { en: "Beyond chance", es: "Más allá del azar" },
  tooFew: { en: "Too few students", es: "Muy pocos estudiantes" },
} satisfies Messages;
