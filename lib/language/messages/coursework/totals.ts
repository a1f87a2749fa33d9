import type { Messages } from "../../locales.ts";

/** How a course's total is made: weighted groups, dropped grades and excusals. */
export const totals = {
  title: { en: "How the total is made", es: "Cómo se calcula el total" },
  bySum: {
    en: "The total is the sum of the points, so an assignment with more points counts for more.",
    es: "El total es la suma de los puntos, así que una tarea con más puntos cuenta más.",
  },
  useGroups: { en: "Use weighted groups", es: "Usar categorías ponderadas" },
  useSum: { en: "Add up the points instead", es: "Volver a sumar los puntos" },
  byGroups: {
    en: "A group’s score is the points earned over the points possible. The total is the weighted mean of the groups that have a score so far.",
    es: "La nota de una categoría son los puntos obtenidos entre los posibles. El total es la media ponderada de las categorías que ya tienen nota.",
  },
  dropHelp: {
    en: "A group that drops grades drops its lowest percentages, and always keeps one.",
    es: "Si una categoría descarta notas, descarta los porcentajes más bajos y siempre conserva una.",
  },
  groupTitle: { en: "Name of group {number}", es: "Nombre de la categoría {number}" },
  weight: { en: "Weight", es: "Peso" },
  dropLowest: { en: "Drop the lowest", es: "Notas que se descartan" },
  share: {
    en: "{share, number, ::percent .#} of the total",
    es: "{share, number, ::percent .#} del total",
  },
  notCounted: { en: "Does not count", es: "No cuenta" },
  addGroup: { en: "Add a group", es: "Añadir una categoría" },
  remove: { en: "Remove", es: "Quitar" },
  removeGroup: { en: "Remove group {number}", es: "Quitar la categoría {number}" },
  unnamed: { en: "Group {number}", es: "Categoría {number}" },
  placing: { en: "The group of each assignment", es: "La categoría de cada tarea" },
  draft: { en: "{title} (draft)", es: "{title} (borrador)" },
  later: { en: "The group for what you add later", es: "La categoría de lo que añadas más adelante" },
  "sort-homework": { en: "Homework", es: "Tareas" },
  "sort-exam": { en: "Exams", es: "Exámenes" },
  "sort-quiz": { en: "Live quizzes that count", es: "Cuestionarios en directo que puntúan" },
  save: { en: "Save", es: "Guardar" },
  saved: {
    en: "Saved. The gradebook and the students’ own totals follow it from now on.",
    es: "Guardado. El libro de calificaciones y el total que ve cada estudiante ya lo aplican.",
  },
  titleMissing: {
    en: "Give each group a name of up to 60 characters.",
    es: "Pon a cada categoría un nombre de hasta 60 caracteres.",
  },
  sameTitle: { en: "Two groups have the same name.", es: "Hay dos categorías con el mismo nombre." },
  badWeight: { en: "A weight is a number from 0 to 1,000.", es: "El peso es un número entre 0 y 1000." },
  noWeight: {
    en: "At least one group needs a weight above 0.",
    es: "Al menos una categoría necesita un peso mayor que 0.",
  },
  badDrop: {
    en: "The number of grades to drop is a whole number from 0 to 50.",
    es: "El número de notas que se descartan es un entero entre 0 y 50.",
  },
  tooMany: { en: "A course can have up to 12 groups.", es: "Un curso puede tener hasta 12 categorías." },
  inTwo: {
    en: "An assignment, or a sort of assignment, is in two groups.",
    es: "Una tarea, o un tipo de tarea, está en dos categorías.",
  },
  unknownAssignment: {
    en: "A weighted group names assignment {number}, which the file does not have.",
    es: "Una categoría ponderada nombra la tarea {number}, que no está en el archivo.",
  },
  drops: {
    en: "{count, plural, one {the lowest is dropped} other {the lowest # are dropped}}",
    es: "{count, plural, one {se descarta la nota más baja} other {se descartan las # notas más bajas}}",
  },
  logged: { en: "weight {weight, number}", es: "peso {weight, number}" },
  dropped: { en: "Dropped", es: "Descartada" },
  nothingYet: { en: "Nothing counts yet", es: "Aún no cuenta nada" },
  noAssignments: { en: "No assignments yet", es: "Aún no hay tareas" },
  reweighted: {
    en: "Some groups have no score yet, so for now the others share their weight.",
    es: "Algunas categorías aún no tienen nota, así que por ahora las demás se reparten su peso.",
  },
  hiddenFromStudent: { en: "Not shown to the student yet", es: "El estudiante aún no la ve" },
  excuse: { en: "Excuse from an assignment", es: "Eximir de una tarea" },
  excuseHelp: {
    en: "It then counts in neither their total nor the class’s mean. Their work and its marks are kept.",
    es: "Dejará de contar en su total y en la media de la clase. Se conservan su trabajo y sus notas.",
  },
  choose: { en: "Choose one", es: "Elige una" },
  reason: { en: "Reason", es: "Motivo" },
  reasonHelp: { en: "The student sees it.", es: "El estudiante lo verá." },
  reasonMissing: {
    en: "Give a reason of up to 500 characters.",
    es: "Indica un motivo de hasta 500 caracteres.",
  },
  excuseButton: { en: "Excuse", es: "Eximir" },
  countAgain: { en: "Count it again", es: "Hacer que cuente" },
  youAreExcused: {
    en: "You are excused from this, so it does not count in your total.",
    es: "Se te ha eximido de esta tarea, así que no cuenta en tu total.",
  },
  allGrades: { en: "All their grades", es: "Todas sus notas" },
} satisfies Messages;
