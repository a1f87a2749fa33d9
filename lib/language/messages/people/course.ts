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
    en: "{count, plural, =0 {No students} one {One student} other {# students}}",
    es: "{count, plural, =0 {Sin estudiantes} one {Un estudiante} other {# estudiantes}}",
  },
  rolesHelp: {
    en: "Everyone joins as a student. Assistants see all work but change no settings. Removing someone keeps their work.",
    es: "Todo el mundo entra como estudiante. Los ayudantes ven todo el trabajo, pero no cambian ajustes. Al dar de baja a alguien se conserva su trabajo.",
  },
  invite: { en: "Invite students", es: "Invita a tus estudiantes" },
  joining: { en: "Who can join", es: "Quién puede unirse" },
  applyJoining: { en: "Apply", es: "Aplicar" },
  "joining-open": { en: "Anyone with the code", es: "Cualquiera con el código" },
  "joining-roster": { en: "Only people on the roster", es: "Solo quienes están en la lista" },
  "joining-closed": { en: "Nobody new", es: "Nadie más" },
  "joining-open-help": {
    en: "Give them the code or the link. Once they are all in, close joining: the code also lets in a second account.",
    es: "Dales el código o el enlace. Cuando estén todos, cierra la inscripción: el código también deja entrar a una segunda cuenta.",
  },
  "joining-roster-help": {
    en: "The code is off. Students join by their personal link from the roster, by a single sign-on that vouches for their email, or from the LMS.",
    es: "El código está desactivado. Se entra con el enlace personal de la lista, con un inicio de sesión único que confirme el correo o desde el campus virtual.",
  },
  "joining-closed-help": {
    en: "Joining is closed, by code, personal link and LMS alike. Those who have joined stay.",
    es: "La inscripción está cerrada, tanto por código como por enlace personal o campus virtual. Quienes ya se han unido siguen en el curso.",
  },
  joiningClosed: {
    en: "This course is not taking new students. Ask its instructor to let you in.",
    es: "Este curso no admite más estudiantes. Pide a su docente que te deje entrar.",
  },
  rosterOnly: {
    en: "This course admits only the people on its roster, so its code does not work. Open your personal invitation link, or ask your instructor for it.",
    es: "Este curso solo admite a quienes están en su lista, así que el código no sirve. Abre tu enlace personal de invitación o pídeselo a tu docente.",
  },
  rosterOffer: {
    en: "Anyone with the join code can still enter, under any email, and read your questions. You can turn the code off, so that only the people on this roster get in, by their personal links.",
    es: "Cualquiera que tenga el código aún puede entrar, con cualquier correo, y leer tus preguntas. Puedes desactivarlo para que solo entren quienes están en esta lista, con su enlace personal.",
  },
  rosterOfferAccept: { en: "Admit only the roster", es: "Admitir solo a la lista" },
  addStaff: { en: "Add staff", es: "Añadir al equipo docente" },
  addStaffHelp: {
    en: "They need an account here, and no code.",
    es: "Necesitan una cuenta aquí, pero no el código.",
  },
  staffEmail: { en: "Their account’s email", es: "Correo de su cuenta" },
  staffRole: { en: "Add as", es: "Añadir como" },
  add: { en: "Add", es: "Añadir" },
  staffAdded: { en: "{name} is on the course’s staff.", es: "{name} ya forma parte del equipo docente." },
  appointed: { en: "{name} is now an instructor of “{title}”.", es: "{name} ya es docente de «{title}»." },
  noSuchAccount: {
    en: "No account has the email {email}. Ask them to create one first.",
    es: "Ninguna cuenta tiene el correo {email}. Pídele que cree una primero.",
  },
  archived: { en: "Archived", es: "Archivado" },
  archivedCourses: { en: "Archived courses ({count})", es: "Cursos archivados ({count})" },
  archive: { en: "Archive the course", es: "Archivar el curso" },
  archiveHelp: {
    en: "For when the term is over. Everyone can still read their work and grades, and you can export and copy. Nobody can join, and assignments and scores cannot be changed. You can undo it.",
    es: "Para cuando termina el periodo. Todos siguen viendo su trabajo y sus notas, y tú puedes exportar y copiar. Nadie puede unirse, y no se pueden cambiar tareas ni puntuaciones. Se puede deshacer.",
  },
  restore: { en: "Restore the course", es: "Reactivar el curso" },
  restoreHelp: {
    en: "It is archived: nobody can join, and assignments and scores cannot be changed.",
    es: "Está archivado: nadie puede unirse, y no se pueden cambiar tareas ni puntuaciones.",
  },
  stillOpen: {
    en: "Someone can still answer “{title}”, so the course was not archived. Wait until it closes, extensions included, or else move its due time or hide it from students.",
    es: "Todavía se puede responder a «{title}», así que el curso no se ha archivado. Espera a que cierre, prórrogas incluidas, o bien adelanta su entrega u ocúltala a los estudiantes.",
  },
  archivedNoJoining: {
    en: "This course is archived, so nobody can join it.",
    es: "Este curso está archivado, así que nadie puede unirse.",
  },
  archivedNoChanges: {
    en: "This course is archived, so nothing was changed. An instructor can restore it under Settings.",
    es: "Este curso está archivado, así que no se ha cambiado nada. Su docente puede reactivarlo en Ajustes.",
  },
  delete: { en: "Delete the course", es: "Eliminar el curso" },
  deleteHelp: {
    en: "This deletes its assignments and its roster{count, plural, =0 {} one {, and one student’s answers and grades} other {, and the answers and grades of # students}}. Accounts stay. It cannot be undone.",
    es: "Esto elimina sus tareas y su lista{count, plural, =0 {} one {, y las respuestas y notas de un estudiante} other {, y las respuestas y notas de # estudiantes}}. Las cuentas se conservan. No se puede deshacer.",
  },
  typeTitle: { en: "Type “{title}” to confirm", es: "Escribe «{title}» para confirmar" },
  notItsTitle: {
    en: "That is not this course’s title, so nothing was deleted.",
    es: "Ese no es el título del curso, así que no se ha eliminado nada.",
  },
  archiveFirst: {
    en: "Students have worked in this course. Export its grades and archive it before you delete it.",
    es: "Hay estudiantes que han trabajado en este curso. Exporta sus notas y archívalo antes de eliminarlo.",
  },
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
  "switchesOf-schedules": { en: "Schedules and protocols", es: "Planes y protocolos" },
  "switchesOf-logs": { en: "Logs and crash recovery", es: "Logs y recuperación ante fallos" },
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
    en: "It solves any schedule or log, their homework’s too. It is always closed to a student during their exam.",
    es: "Resuelve cualquier plan o log, también los de sus tareas. Siempre está cerrado para quien está haciendo un examen.",
  },
  assistantsExtend: { en: "Assistants may give extensions", es: "Los ayudantes pueden conceder prórrogas" },
  assistantsExtendHelp: {
    en: "They can also withdraw them. The audit log says who did each.",
    es: "También podrán retirarlas. El registro de cambios indica quién hizo cada cosa.",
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
