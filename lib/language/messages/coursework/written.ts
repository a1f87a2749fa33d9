import type { Messages } from "../../locales.ts";

export const written = {
  awaiting: { en: "Awaiting marking", es: "Pendiente de corregir" },
  awaitingHelp: {
    en: "Until it is marked, the question has no score. That does not count as a zero.",
    es: "Hasta que se corrija, la pregunta no tiene nota. Eso no cuenta como un cero.",
  },
  title: { en: "Written answer", es: "Respuesta escrita" },
  others: { en: "Parts marked automatically", es: "Apartados de corrección automática" },
  nothingWritten: { en: "Nothing written", es: "Sin responder" },
  forfeits: {
    en: "This question gives no credit without a reason that earns some points.",
    es: "Esta pregunta no puntúa sin una justificación que obtenga algún punto.",
  },
  aboutTries: {
    en: "A try's percentage is for the parts marked automatically. The last text submitted is the one that counts.",
    es: "El porcentaje de cada intento es el de los apartados de corrección automática. Cuenta el último texto enviado.",
  },
  reasonsLater: {
    en: "The reasons for the written answer's mark come with the solution.",
    es: "Los motivos de la nota de la respuesta escrita se muestran con la solución.",
  },
  onKey: {
    en: "Marked by staff.{required, select, true { If it earns nothing, so does the whole question.} other {}}",
    es: "Lo corrige el profesorado.{required, select, true { Si no puntúa, tampoco puntúa el resto de la pregunta.} other {}}",
  },
  inFileName: {
    en: "{count} awaiting marking",
    es: "{count, plural, one {# pendiente} other {# pendientes}} de corregir",
  },
  notice: {
    en: "{title}: {count, plural, one {one student's grade waits} other {# students' grades wait}} for written answers to be marked",
    es: "{title}: {count, plural, one {la nota de un estudiante espera} other {las notas de # estudiantes esperan}} a que se corrijan las respuestas escritas",
  },
  notInStatistics: {
    en: "Grades include the written parts. The figures on tries, asks and item analysis are of the other parts alone.",
    es: "Las notas incluyen las partes escritas. Las cifras de intentos, apartados y análisis de preguntas son solo de las demás partes.",
  },
  noticeHelp: {
    en: "Until then they are in no total or average, and have no figure in exports or in the LMS.",
    es: "Hasta entonces no entran en totales ni medias, ni llevan cifra en las exportaciones o el campus virtual.",
  },

  add: { en: "Ask for a written justification", es: "Pedir una justificación escrita" },
  addHelp: {
    en: "Staff mark it, with a rubric, under Written answers. A student's grade waits until they have.",
    es: "La corrige el profesorado, con una rúbrica, en Respuestas escritas. La nota de cada estudiante espera hasta entonces.",
  },
  prompt: { en: "What to write", es: "Qué hay que escribir" },
  usualPrompt: { en: "Justify your answer.", es: "Justifica tu respuesta." },
  worth: { en: "Of the {points, number} points", es: "De los {points, number} puntos" },
  required: { en: "No credit without a reason", es: "Sin justificación no puntúa" },
  requiredHelp: {
    en: "If the written part earns nothing, so does the whole question.",
    es: "Si el apartado escrito no obtiene ningún punto, tampoco el resto de la pregunta.",
  },
  badPoints: {
    en: "The written part must be worth at least 0.01 points and less than the whole question, with at most two decimals.",
    es: "El apartado escrito debe valer al menos 0,01 puntos y menos que toda la pregunta, con dos decimales como mucho.",
  },

  tab: { en: "Written answers", es: "Respuestas escritas" },
  noQuestions: {
    en: "No question here has a written part.",
    es: "Ninguna pregunta de esta tarea tiene un apartado escrito.",
  },
  questions: { en: "Questions with a written part", es: "Preguntas con apartado escrito" },
  question: {
    en: "Question {position} · {marked}/{total}",
    es: "Pregunta {position} · {marked}/{total}",
  },
  progress: { en: "{marked} of {total} marked", es: "Corregidas: {marked} de {total}" },
  withOthers: {
    en: "{count, plural, one {one is with another marker} other {# are with other markers}}",
    es: "{count, plural, one {otra persona tiene una} other {otras personas tienen #}}",
  },
  showNames: { en: "Show names", es: "Mostrar los nombres" },
  hideNames: { en: "Hide names", es: "Ocultar los nombres" },
  noAnswers: {
    en: "There is nothing to mark yet. You can prepare the rubric meanwhile.",
    es: "Aún no hay nada que corregir. Mientras tanto puedes preparar la rúbrica.",
  },
  allMarked: { en: "Every answer so far is marked.", es: "Todas las respuestas recibidas están corregidas." },
  allTaken: {
    en: "Other markers have all the answers that are left.",
    es: "Otras personas están corrigiendo todas las respuestas que quedan.",
  },
  left: {
    en: "{count, plural, one {One answer is} other {# answers are}} waiting. Nobody else gets the one that you have open, for {minutes} minutes.",
    es: "{count, plural, one {Queda una respuesta} other {Quedan # respuestas}}. Nadie más recibe la que tengas abierta, durante {minutes} minutos.",
  },
  start: { en: "Start marking", es: "Empezar a corregir" },
  answer: { en: "Answer {code}", es: "Respuesta {code}" },
  given: { en: "The student's answer", es: "Respuesta del estudiante" },
  rubric: { en: "Rubric", es: "Rúbrica" },
  noItems: {
    en: "Type the points, or add items that you will use again under “Edit the rubric”.",
    es: "Escribe los puntos, o añade en «Editar la rúbrica» los criterios que vayas a repetir.",
  },
  adjustment: { en: "Other points", es: "Otros puntos" },
  comment: { en: "Comment for the student", es: "Comentario para el estudiante" },
  saveAndNext: { en: "Save and next", es: "Guardar y seguir" },
  save: { en: "Save", es: "Guardar" },
  skip: { en: "Skip", es: "Saltar" },
  stop: { en: "Stop", es: "Parar" },
  cancel: { en: "Cancel", es: "Cancelar" },
  keys: {
    en: "An item's key applies it. Enter saves (Ctrl+Enter in the comment), and S skips.",
    es: "La tecla de un criterio lo aplica. Intro guarda (Ctrl+Intro en el comentario) y S salta.",
  },
  total: { en: "{points, number} of {of, number} points", es: "{points, number} de {of, number} puntos" },
  editRubric: { en: "Edit the rubric", es: "Editar la rúbrica" },
  rubricHelp: {
    en: "Changing an item's points changes the mark of everyone who has it. Negative points deduct. Students see their items with the solution.",
    es: "Al cambiar los puntos de un criterio cambia la nota de quienes lo tienen. Los puntos negativos restan. Cada estudiante ve sus criterios con la solución.",
  },
  item: { en: "Item {key}", es: "Criterio {key}" },
  newItem: { en: "New item", es: "Criterio nuevo" },
  points: { en: "Points", es: "Puntos" },
  addItem: { en: "Add", es: "Añadir" },
  remove: { en: "Remove", es: "Quitar" },
  uses: {
    en: "{count, plural, =0 {On no answer} one {On one answer} other {On # answers}}",
    es: "{count, plural, =0 {En ninguna respuesta} one {En una respuesta} other {En # respuestas}}",
  },
  removeConfirm: {
    en: "Remove this item from every answer that has it? Those that have nothing else go back to the queue.",
    es: "¿Quitar este criterio de todas las respuestas que lo tienen? Las que no tengan nada más volverán a quedar pendientes.",
  },
  marked: { en: "Marked answers ({count})", es: "Respuestas corregidas ({count})" },
  reopen: { en: "Change the mark", es: "Cambiar la nota" },
  markNow: { en: "Mark it", es: "Corregirla" },

  heldByOther: {
    en: "{name} is marking this answer now.",
    es: "{name} está corrigiendo esta respuesta ahora.",
  },
  markedMeanwhile: {
    en: "This answer's mark changed after you opened it, so yours was not saved. Reload the page to go on.",
    es: "La nota de esta respuesta cambió después de que la abrieras, así que la tuya no se ha guardado. Recarga la página para seguir.",
  },
  itemGone: {
    en: "Someone has removed an item from the rubric. Reload the page to see it as it is now.",
    es: "Alguien ha quitado un criterio de la rúbrica. Recarga la página para ver cómo ha quedado.",
  },
  nothingChosen: {
    en: "Apply an item or type some points. To give nothing, type 0.",
    es: "Aplica un criterio o escribe los puntos. Para no dar ninguno, escribe 0.",
  },
  longComment: {
    en: "A comment can have up to 2,000 characters.",
    es: "Un comentario puede tener hasta 2000 caracteres.",
  },
  badItemText: {
    en: "An item of the rubric needs a text of up to 300 characters.",
    es: "Cada criterio de la rúbrica necesita un texto de hasta 300 caracteres.",
  },
  badItemPoints: {
    en: "Points must be a number from −1,000 to 1,000, with at most two decimals.",
    es: "Los puntos deben ser un número entre −1000 y 1000, con dos decimales como mucho.",
  },
  badRubric: {
    en: "Each item of a rubric needs an id of its own, of up to 40 characters.",
    es: "Cada criterio de una rúbrica necesita un identificador propio, de hasta 40 caracteres.",
  },
  rubricFull: { en: "A rubric can have up to 20 items.", es: "Una rúbrica puede tener hasta 20 criterios." },
} satisfies Messages;
