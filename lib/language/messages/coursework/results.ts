import type { Messages } from "../../locales.ts";

export const results = {
  submitted: { en: "Submitted", es: "Han entregado" },
  mean: { en: "Mean", es: "Media" },
  median: { en: "Median", es: "Mediana" },
  distribution: { en: "Scores", es: "Calificaciones" },
  distributionHelp: {
    en: "Students in each band of 10%, among those who submitted.",
    es: "Estudiantes en cada tramo del 10 %, entre quienes han entregado.",
  },
  byQuestion: { en: "By question", es: "Por pregunta" },
  byQuestionHelp: { en: "The mean mark of those who answered.", es: "Nota media de quienes han respondido." },
  fullMarks: { en: "{fullMarks} of {answered} all right", es: "{fullMarks} de {answered} sin fallos" },
  mistakes: { en: "Where the class goes wrong", es: "Dónde falla la clase" },
  studentCount: {
    en: "{count, plural, one {# student} other {# students}}",
    es: "{count, plural, one {# estudiante} other {# estudiantes}}",
  },
  students: { en: "Students", es: "Estudiantes" },
  studentsHelp: {
    en: "Open a name or a mark to see the submission beside the right answer.",
    es: "Abre un nombre o una nota para ver la entrega junto a la respuesta correcta.",
  },
  student: { en: "Student", es: "Estudiante" },
  total: { en: "Total", es: "Total" },
  shortQuestion: { en: "Q{position}", es: "P{position}" },
  notStarted: { en: "Not started", es: "Sin empezar" },
  nothingSubmitted: { en: "Nothing submitted", es: "Sin entregas" },
  markingFailed: { en: "An answer could not be marked", es: "Una respuesta no se pudo corregir" },
  nothingYet: {
    en: "Nothing has been submitted yet. The charts appear with the first answer.",
    es: "Aún no hay entregas. Los gráficos aparecerán con la primera respuesta.",
  },
  publishFirst: {
    en: "Students cannot see this assignment yet. Publish it, and their results appear here.",
    es: "Los estudiantes aún no ven esta tarea. Publícala y sus resultados aparecerán aquí.",
  },
  invite: { en: "Invite students", es: "Invitar a estudiantes" },
  studentNotStarted: {
    en: "This student has not started the assignment.",
    es: "Este estudiante no ha empezado la tarea.",
  },
} satisfies Messages;
