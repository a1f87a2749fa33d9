import type { Messages } from "../../locales.ts";

/** The editor's fields for a question that the instructor writes, and for Markdown. */
export const ownFields = {
  "format-single": { en: "Single choice", es: "Opción única" },
  "format-multiple": { en: "Multiple choice", es: "Opción múltiple" },
  "format-true-false": { en: "True or false", es: "Verdadero o falso" },
  "format-short": { en: "Short answer", es: "Respuesta corta" },
  "format-number": { en: "Number", es: "Número" },
  "format-list": { en: "List, in order", es: "Lista ordenada" },
  "format-set": { en: "Set, in any order", es: "Conjunto, sin orden" },
  "format-blanks": { en: "Blanks in a text", es: "Texto con huecos" },
  "format-table": { en: "Table to fill", es: "Tabla para completar" },
  promptHelp: { en: "Optional, in Markdown.", es: "Opcional, en Markdown." },
  writeOne: {
    en: "Write a question yourself, with your own key:",
    es: "Escribe tú la pregunta, con tu propia clave:",
  },
  anotherAnswer: { en: "Add a part with your own key:", es: "Añade un apartado con tu propia clave:" },
  "options-single": { en: "Options: mark the right one", es: "Opciones: marca la correcta" },
  "options-multiple": { en: "Options: mark the right ones", es: "Opciones: marca las correctas" },
  "options-true-false": { en: "Statements: tick the true ones", es: "Afirmaciones: marca las verdaderas" },
  "options-short": { en: "Answers to accept", es: "Respuestas aceptadas" },
  "options-number": {
    en: "The number, and by how much an answer may be off (such as 0.5 or 2%)",
    es: "El número y el error admitido (por ejemplo, 0,5 o 2%)",
  },
  "options-list": {
    en: "Lists to accept, with commas between their members",
    es: "Listas aceptadas, con comas entre sus elementos",
  },
  "options-set": {
    en: "Sets to accept, with commas between their members",
    es: "Conjuntos aceptados, con comas entre sus elementos",
  },
  tolerance: { en: "Tolerance of option {number}", es: "Tolerancia de la opción {number}" },
  cancelling: { en: "A wrong answer cancels a right one", es: "Cada fallo anula un acierto" },
  cancellingHelp: {
    en: "Without this, guessing earns half the marks.",
    es: "Sin esto, responder al azar da la mitad de la nota.",
  },
  text: { en: "Text with blanks", es: "Texto con huecos" },
  textHelp: {
    en: "Write each blank as its answer in double square brackets: [[strict]].",
    es: "Escribe cada hueco como su respuesta entre corchetes dobles: [[estricto]].",
  },
  keysHelp: {
    en: "Alternatives: 2PL|two-phase. A tolerance: 3.14 ± 0.01, or +-. In any order: '{T1, T2}'. Nothing: a dash.",
    es: "Alternativas: 2PL|dos fases. Tolerancia: 3,14 ± 0,01, o +-. En cualquier orden: '{T1, T2}'. Nada: un guion.",
  },
  keysAreFixed: {
    en: "Students have started. To correct an answer, use the Grading tab.",
    es: "Ya hay estudiantes que han empezado. Para corregir una respuesta, usa la pestaña «Corrección».",
  },
  table: {
    en: "Write the whole table, and tick the cells that students fill in",
    es: "Escribe la tabla completa y marca las celdas que deben rellenar",
  },
  tableHelp: {
    en: "You can paste cells from a spreadsheet.",
    es: "Puedes pegar celdas de una hoja de cálculo.",
  },
  heading: { en: "Heading {column}", es: "Encabezado {column}" },
  cell: { en: "Row {row}, column {column}", es: "Fila {row}, columna {column}" },
  askCell: { en: "Ask row {row}, column {column}", es: "Preguntar la fila {row}, columna {column}" },
  addRow: { en: "Add a row", es: "Añadir una fila" },
  addColumn: { en: "Add a column", es: "Añadir una columna" },
  removeRow: { en: "Remove row {row}", es: "Quitar la fila {row}" },
  removeColumn: { en: "Remove column {column}", es: "Quitar la columna {column}" },
  insert: { en: "Insert", es: "Insertar" },
  "insert-blank": { en: "Blank", es: "Hueco" },
  "insert-table": { en: "Table", es: "Tabla" },
  "insert-maths": { en: "Formula", es: "Fórmula" },
  "insert-code": { en: "Code", es: "Código" },
  "insert-schedule": { en: "Schedule", es: "Plan" },
  "insert-image": { en: "Image", es: "Imagen" },
  imageFile: { en: "A PNG or JPEG of up to {megabytes} MB", es: "Un PNG o JPEG de hasta {megabytes} MB" },
  imageTooLarge: {
    en: "An image can have up to {megabytes} MB.",
    es: "Una imagen puede ocupar hasta {megabytes} MB.",
  },
  alt: { en: "What it shows", es: "Qué muestra" },
  altHelp: {
    en: "It is read to students who cannot see the image.",
    es: "Se lee a los estudiantes que no pueden ver la imagen.",
  },
  addImage: { en: "Add the image", es: "Añadir la imagen" },
} satisfies Messages;
