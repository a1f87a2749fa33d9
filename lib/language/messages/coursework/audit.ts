import type { Messages } from "../../locales.ts";

export const audit = {
  allStudents: { en: "See all {count, number} students", es: "Ver los {count, number} estudiantes" },
  students: {
    en: "{count, plural, =0 {No student matches} one {One student} other {# students}}",
    es: "{count, plural, =0 {Ningún estudiante coincide} one {Un estudiante} other {# estudiantes}}",
  },
  only: { en: "Only what concerns {name}.", es: "Solo lo que afecta a {name}." },
  whole: { en: "Show the whole log", es: "Ver todo el registro" },
  "order-name": { en: "Name", es: "Nombre" },
  "order-change": { en: "Change", es: "Cambio" },
  override: {
    en: "Set question {position} to {points, number} of {of} points",
    es: "Puso {points, number} de {of} puntos en la pregunta {position}",
  },
  "override-removed": {
    en: "Gave question {position} its automatic mark back",
    es: "Devolvió a la pregunta {position} su nota automática",
  },
  dropped: { en: "Dropped question {position}", es: "Anuló la pregunta {position}" },
  restored: { en: "Restored question {position}", es: "Restableció la pregunta {position}" },
  regrade: {
    en: "Regraded {position, plural, =0 {every question} other {question #}}{neverLower, select, true {, never lowering} other {}}: {marks, plural, =0 {no mark changed} one {one mark updated} other {# marks updated}}{confirmed, plural, =0 {} other {, # checked and found the same}}{kept, plural, =0 {} other {, # kept from being lowered}}",
    es: "Volvió a corregir {position, plural, =0 {todas las preguntas} other {la pregunta #}}{neverLower, select, true {, sin bajar notas} other {}}: {marks, plural, =0 {no cambió ninguna nota} one {una nota actualizada} other {# notas actualizadas}}{confirmed, plural, =0 {} one {, una revisada sin cambios} other {, # revisadas sin cambios}}{kept, plural, =0 {} one {, una mantenida para no bajarla} other {, # mantenidas para no bajarlas}}",
  },
  appeal: { en: "Appealed question {position}", es: "Reclamó la pregunta {position}" },
  reply: {
    en: "Replied to an appeal on question {position}",
    es: "Respondió a una reclamación sobre la pregunta {position}",
  },
  extension: { en: "Gave an extension", es: "Concedió una prórroga" },
  "extension-withdrawn": { en: "Withdrew an extension", es: "Retiró una prórroga" },
  time: {
    en: "Added {minutes, plural, one {one minute} other {# minutes}} to the exam",
    es: "Añadió {minutes, plural, one {un minuto} other {# minutos}} al examen",
  },
  released: { en: "Released what was held back", es: "Publicó lo que estaba oculto" },
  held: { en: "Took the release back", es: "Volvió a ocultar lo publicado" },
  published: { en: "Published the assignment", es: "Publicó la tarea" },
  unpublished: { en: "Hid the assignment from students", es: "Ocultó la tarea a los estudiantes" },
  "quiz-points": {
    en: "Set the points for taking part to {points, number}",
    es: "Fijó los puntos por participar en {points, number}",
  },
  "quiz-question-removed": {
    en: "Removed a question from the quiz",
    es: "Quitó una pregunta del cuestionario",
  },
  terms: { en: "Changed the terms", es: "Cambió las condiciones" },
  section: {
    en: "Changed who is in a section that has an extension",
    es: "Cambió quién pertenece a un grupo con prórroga",
  },
  excused: { en: "Excused a student", es: "Eximió a un estudiante" },
  "excusal-withdrawn": {
    en: "Made it count again for a student",
    es: "Hizo que vuelva a contar para un estudiante",
  },
  groups: { en: "Changed how the total is made", es: "Cambió cómo se calcula el total" },
  none: { en: "none", es: "sin definir" },
  yes: { en: "yes", es: "sí" },
  no: { en: "no", es: "no" },
  empty: {
    en: "Nothing is logged here yet. Overrides, regrades, extensions and every other change to grades or times will be.",
    es: "Aún no hay nada registrado aquí. Aparecerán las notas puestas a mano, las nuevas correcciones, las prórrogas y cualquier otro cambio de notas o plazos.",
  },
  moved: { en: "{before} → {after} points on the assignment", es: "{before} → {after} puntos en la tarea" },
  key: {
    en: "Changed the key to question {position} from {from} to {to}",
    es: "Cambió la clave de la pregunta {position} de {from} a {to}",
  },
  "code-changed": { en: "Changed the start code", es: "Cambió el código de inicio" },
  "device-moved": {
    en: "Chose the device for a student’s exam",
    es: "Eligió el dispositivo del examen de un estudiante",
  },
  "network-waived": { en: "Allowed any network", es: "Permitió cualquier red" },
  "network-required": {
    en: "Required the allowed networks again",
    es: "Volvió a exigir las redes permitidas",
  },
  correction: { en: "Sent a correction", es: "Envió una aclaración" },
  "time-taken-back": {
    en: "Took back {minutes, plural, one {one minute} other {# minutes}} added to the exam",
    es: "Retiró {minutes, plural, one {un minuto añadido} other {# minutos añadidos}} al examen",
  },
  reworded: {
    en: "Corrected the wording of question {position}",
    es: "Corrigió la redacción de la pregunta {position}",
  },
  written: {
    en: "Gave the written answer to question {position} {points, number} of {of, number} points",
    es: "Puso {points, number} de {of, number} puntos a la respuesta escrita de la pregunta {position}",
  },
  rubric: {
    en: "{removed, select, true {Removed “{item}” ({from, number}) from} other {Changed “{item}” from {from, number} to {to, number} points in}} the rubric of question {position}",
    es: "{removed, select, true {Quitó «{item}» ({from, number}) de} other {Cambió «{item}» de {from, number} a {to, number} puntos en}} la rúbrica de la pregunta {position}",
  },
} satisfies Messages;
