import type { Messages } from "../../locales.ts";

export const attention = {
  title: { en: "Needs you", es: "Pendiente de ti" },
  nothing: {
    en: "Nothing is waiting for you. Appeals, answers to mark and running exams show up here.",
    es: "No tienes nada pendiente. Aquí aparecerán las reclamaciones, las respuestas por corregir y los exámenes en curso.",
  },
  exam: {
    en: "{count, plural, =0 {An exam is open: nobody at work} other {An exam is running: # at work}}{detail, plural, =0 {} other {, # finished}}",
    es: "{count, plural, =0 {Examen abierto, sin nadie trabajando} other {Examen en curso: # trabajando}}{detail, plural, =0 {} one {; # ha terminado} other {; # han terminado}}",
  },
  "exam-do": { en: "Watch", es: "Ver en directo" },
  unmarked: {
    en: "A fault kept {count, plural, one {one student’s answer} other {the answers of # students}} from being marked",
    es: "Un fallo ha impedido corregir {count, plural, one {la respuesta de un estudiante} other {las respuestas de # estudiantes}}",
  },
  "unmarked-do": { en: "See whose", es: "Ver de quién" },
  passback: {
    en: "{detail, plural, =0 {{count, plural, one {One grade has} other {# grades have}} not reached the LMS} other {Grades cannot be sent to the LMS}}",
    es: "{detail, plural, =0 {{count, plural, one {Una nota no ha llegado} other {# notas no han llegado}} al campus virtual} other {No se pueden enviar las notas al campus virtual}}",
  },
  "passback-do": { en: "See why", es: "Ver el motivo" },
  appeals: {
    en: "{count, plural, one {One appeal is} other {# appeals are}} waiting for a reply{detail, plural, =0 {} other { (you have #)}}",
    es: "{count, plural, one {Una reclamación espera} other {# reclamaciones esperan}} respuesta{detail, plural, =0 {} other { (# a tu cargo)}}",
  },
  "appeals-do": { en: "Reply", es: "Responder" },
  written: {
    en: "Written answers to mark, from {count, plural, one {one student} other {# students}}",
    es: "Respuestas escritas por corregir, de {count, plural, one {un estudiante} other {# estudiantes}}",
  },
  "written-do": { en: "Mark", es: "Corregir" },
  oldKey: {
    en: "A regrade is due: question {detail} has a new key, and {count, plural, one {one mark} other {# marks}} from the old one",
    es: "Hay que volver a corregir: la pregunta {detail} tiene otra clave y {count, plural, one {una nota} other {# notas}} de la anterior",
  },
  "oldKey-do": { en: "Preview it", es: "Ver el efecto" },
  release: {
    en: "The marks of {count, plural, one {one student are} other {# students are}} ready for you to release",
    es: "Ya puedes publicar {count, plural, one {la nota de un estudiante} other {las notas de # estudiantes}}",
  },
  "release-do": { en: "Release", es: "Publicar" },
  oldMarker: {
    en: "{count, plural, one {One mark was} other {# marks were}} given before marking was updated, and can be regraded",
    es: "{count, plural, one {Una nota es anterior} other {# notas son anteriores}} a una actualización de la corrección; puedes volver a corregir",
  },
  "oldMarker-do": { en: "Preview it", es: "Ver el efecto" },
} satisfies Messages;

export const agenda = {
  toDo: { en: "To hand in", es: "Por entregar" },
  nothingToDo: {
    en: "You have nothing to hand in just now.",
    es: "Ahora mismo no tienes nada que entregar.",
  },
  returned: { en: "Marked and returned", es: "Ya corregido" },
  waiting: { en: "Handed in, no mark yet", es: "Entregado, aún sin nota" },
  upcoming: { en: "Opens later", es: "Se abre más adelante" },
  closing: { en: "Closes {when}", es: "Cierra {when}" },
  due: { en: "Due {when}", es: "Vence {when}" },
  excused: { en: "Does not count for you", es: "No cuenta para ti" },
  reply: {
    en: "Reply to your appeal: {title}, question {position}",
    es: "Respuesta a tu reclamación: {title}, pregunta {position}",
  },
  "group-open": { en: "Under way", es: "En curso" },
  "group-upcoming": { en: "Opens later", es: "Se abre más adelante" },
  "group-closed": { en: "Over", es: "Terminadas" },
  "group-draft": { en: "Drafts", es: "Borradores" },
  submitted: {
    en: "{submitted, number} of {students, number} submitted",
    es: "{submitted, number} de {students, number} {submitted, plural, one {ha entregado} other {han entregado}}",
  },
  tookPart: {
    en: "{submitted, number} of {students, number} took part",
    es: "{submitted, number} de {students, number} {submitted, plural, one {ha participado} other {han participado}}",
  },
  mean: { en: "Mean", es: "Media:" },
  toMark: { en: "{count, number} to mark", es: "{count, number} por corregir" },
} satisfies Messages;
