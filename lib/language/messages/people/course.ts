import type { Messages } from "../../locales.ts";

export const course = {
  new: { en: "New course", es: "Nuevo curso" },
  create: { en: "Create the course", es: "Crear el curso" },
  sections: { en: "Course", es: "Curso" },
  assignments: { en: "Assignments", es: "Tareas" },
  people: { en: "People", es: "Personas" },
  settings: { en: "Settings", es: "Ajustes" },
  instructor: { en: "Instructor", es: "Docente" },
  assistant: { en: "Assistant", es: "Ayudante" },
  student: { en: "Student", es: "Estudiante" },
  removed: { en: "Removed", es: "De baja" },
  sectionOf: { en: "Section of {name}", es: "Grupo de {name}" },
  roleOf: { en: "Role of {name}", es: "Rol de {name}" },
  students: {
    en: "{count, plural, =0 {No students yet} one {One student} other {# students}}",
    es: "{count, plural, =0 {Aún no hay estudiantes} one {Un estudiante} other {# estudiantes}}",
  },
  rolesHelp: {
    en: "Everyone joins as a student. Assistants see all work but change no settings. Removing someone keeps their work.",
    es: "Todo el mundo entra como estudiante. Los ayudantes ven todo el trabajo, pero no cambian ajustes. Al dar de baja a alguien se conserva su trabajo.",
  },
  invite: { en: "Invite students", es: "Invita a tus estudiantes" },
  inviteHelp: { en: "Give them the code or the link.", es: "Dales el código o el enlace." },
  newCode: { en: "Change the code", es: "Cambiar el código" },
  newCodeConfirm: {
    en: "The present code and link will stop working. Those who have joined stay.",
    es: "El código y el enlace actuales dejarán de funcionar. Quienes ya se han unido siguen en el curso.",
  },
  createAssignment: {
    en: "There are no assignments yet. Press “New assignment” to build the first.",
    es: "Aún no hay tareas. Pulsa «Nueva tarea» para crear la primera.",
  },
  noAssignments: {
    en: "There are no assignments yet. They appear here once the instructor publishes them.",
    es: "Aún no hay tareas. Aparecerán aquí cuando tu docente las publique.",
  },
} satisfies Messages;

/** Sent to browsers. */
export const courseForm = {
  title: { en: "Course title", es: "Título del curso" },
  timeZone: { en: "Time zone", es: "Zona horaria" },
  timeZoneHelp: {
    en: "Opening and due times are set and shown in it.",
    es: "Las horas de apertura y de entrega se fijan y se muestran en ella.",
  },
  playground: {
    en: "Students may use the playground",
    es: "Los estudiantes pueden usar el simulador",
  },
  playgroundHelp: {
    en: "It judges any schedule, their homework’s too. It is always closed to a student during their exam.",
    es: "Analiza cualquier planificación, también las de sus tareas. Siempre está cerrado para quien está haciendo un examen.",
  },
  rules: { en: "Rules", es: "Reglas" },
  rulesHelp: {
    en: "Textbooks disagree. Pick the one you follow: every question states the rules it is marked by. Problems already handed out keep theirs.",
    es: "Los libros de texto no coinciden. Elige el que sigues: cada pregunta indica con qué reglas se corrige. Los problemas ya entregados conservan las suyas.",
  },
  switches: {
    en: "Change single rules{changed, plural, =0 {} other { (# changed)}}",
    es: "Cambiar reglas sueltas{changed, plural, =0 {} one { (# cambiada)} other { (# cambiadas)}}",
  },
} satisfies Messages;
