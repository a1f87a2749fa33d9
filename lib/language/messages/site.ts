import type { Messages } from "../locales.ts";

export const site = {
  site: { en: "Site", es: "Sitio" },
  menu: { en: "Menu", es: "Menú" },
  skip: { en: "Skip to the content", es: "Saltar al contenido" },
  trail: { en: "You are here", es: "Estás aquí" },
  courses: { en: "Courses", es: "Cursos" },
  playground: { en: "Playground", es: "Simulador" },
  administration: { en: "Administration", es: "Administración" },
  account: { en: "Account", es: "Cuenta" },
  signOut: { en: "Sign out", es: "Salir" },
  goHome: { en: "Go to the home page", es: "Ir a la página de inicio" },
  notFound: { en: "Not found", es: "No encontrado" },
  refused: { en: "That cannot be done", es: "No es posible" },
  save: { en: "Save", es: "Guardar" },
  sortBy: { en: "Sort by", es: "Ordenar por" },
  find: { en: "Search", es: "Buscar" },
  saved: { en: "Saved.", es: "Guardado." },
  points: {
    en: "{points, plural, one {# point} other {# points}}",
    es: "{points, plural, one {# punto} other {# puntos}}",
  },
  pointsOf: {
    en: "{earned} of {of, plural, one {# point} other {# points}}",
    es: "{earned} de {of, plural, one {# punto} other {# puntos}}",
  },
  practice: { en: "Practice", es: "Práctica" },
} satisfies Messages;

export const home = {
  headline: {
    en: "Concurrency control, one schedule at a time",
    es: "Control de concurrencia, plan a plan",
  },
  pitch: {
    en: "Every student gets schedules of their own on serializability, locks, timestamps and isolation levels. Answers are marked at once, by your textbook’s rules, with the reason for each step.",
    es: "Cada estudiante recibe sus propios planes sobre serializabilidad, bloqueos, marcas de tiempo y niveles de aislamiento. Las respuestas se corrigen al momento, con las reglas de tu libro de texto y el porqué de cada paso.",
  },
  sample: {
    en: "Point at an edge to see the two operations behind it. The edges form a cycle, so no serial order is equivalent.",
    es: "Señala un arco para ver las dos operaciones que lo causan. Los arcos forman un ciclo, así que ningún orden en serie es equivalente.",
  },
  title: { en: "Hello, {name}", es: "Hola, {name}" },
  courses: { en: "Your courses", es: "Tus cursos" },
  createFirst: {
    en: "You have no course yet. Press “New course” to create one.",
    es: "Aún no tienes cursos. Pulsa «Nuevo curso» para crear uno.",
  },
  joinFirst: {
    en: "You are in no course yet. Open the link from your instructor, or enter its code. To teach one, ask the administrator.",
    es: "Aún no estás en ningún curso. Abre el enlace de tu docente o escribe su código. Para impartir uno, pídeselo a la administración.",
  },
} satisfies Messages;

export const join = {
  title: { en: "Join a course", es: "Unirse a un curso" },
  code: { en: "Course code", es: "Código del curso" },
  codeHelp: { en: "Your instructor gives it to you.", es: "Te lo da tu docente." },
  join: { en: "Join", es: "Unirme" },
  confirm: {
    en: "You will join this course as a student, under the name {name} ({email}).",
    es: "Te unirás a este curso como estudiante, con el nombre {name} ({email}).",
  },
} satisfies Messages;

export const demo = {
  simulated: { en: "Simulated class", es: "Clase simulada" },
  offerTitle: { en: "Look around first", es: "Echa un vistazo" },
  offer: {
    en: "A simulated class of 40 answers two homeworks and an exam, so that you can see the statistics filled. You can delete it later.",
    es: "Una clase simulada de 40 estudiantes responde a dos tareas y un examen, para que veas las estadísticas con datos. Puedes eliminarlo después.",
  },
  add: { en: "Add a demo course", es: "Añadir un curso de demostración" },
  remove: { en: "Delete the demo course", es: "Eliminar el curso de demostración" },
  removeHelp: {
    en: "This deletes the course with its assignments and its simulated students.",
    es: "Se eliminará el curso con sus tareas y sus estudiantes simulados.",
  },
  courseTitle: { en: "Demo: Transactions and concurrency", es: "Demo: Transacciones y concurrencia" },
  instructions: {
    en: "This is a demo. Its students are simulated, and their answers are marked like real ones.",
    es: "Esto es una demostración. Sus estudiantes son simulados y sus respuestas se corrigen como las reales.",
  },
  assistantName: { en: "Simulated assistant", es: "Ayudante simulado" },
  appeal1: {
    en: "I think my method was right, even if the result was not. Could it earn more?",
    es: "Creo que el método era correcto, aunque el resultado no. ¿Podría puntuar más?",
  },
  appeal2: {
    en: "I followed the rule from the lecture, and it was marked wrong.",
    es: "Seguí la regla que vimos en clase y me la ha dado por mala.",
  },
  appeal3: {
    en: "I do not see where I lost the marks. Could you look at my last try?",
    es: "No veo dónde he perdido los puntos. ¿Podéis mirar mi último intento?",
  },
  appeal4: {
    en: "I misread one operation, and the rest follows from that.",
    es: "Leí mal una operación y todo lo demás sale de ahí.",
  },
  reply: {
    en: "The parts that were right have their marks. The solution replays from the step where yours differs.",
    es: "Los apartados correctos ya tienen su puntuación. La solución se muestra desde el paso en que la tuya se aparta.",
  },
  studentName: { en: "Simulated student {number}", es: "Estudiante simulado {number}" },
} satisfies Messages;
