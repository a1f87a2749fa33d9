import type { Messages } from "../../locales.ts";

export const roster = {
  import: { en: "Import a class list", es: "Importar una lista de clase" },
  importHelp: {
    en: "You see a preview first. Importing again adds and updates people, and removes nobody.",
    es: "Primero verás una vista previa. Al volver a importar se añaden y actualizan personas, sin quitar a nadie.",
  },
  hasProblems: {
    en: "Nothing was imported, because {count, plural, one {one row has a problem} other {# rows have problems}}. Mend the list, or tick the box to leave them out.",
    es: "No se ha importado nada, porque {count, plural, one {una fila tiene un problema} other {# filas tienen problemas}}. Corrige la lista o marca la casilla para omitirlas.",
  },
  hasConflicts: {
    en: "Nothing was imported, because {count, plural, one {one row} other {# rows}} would replace another person on the roster. Choose what to do with each.",
    es: "No se ha importado nada, porque {count, plural, one {una fila sustituiría} other {# filas sustituirían}} a otra persona de la lista. Elige qué hacer con cada una.",
  },
  stale: {
    en: "Nothing was imported, because the roster has changed since this preview was made. Check the new preview, and import again.",
    es: "No se ha importado nada, porque la lista ha cambiado desde que se hizo esta vista previa. Revisa la nueva y vuelve a importar.",
  },
  twoSeats: {
    en: "its ID and email belong to two people who are already on the roster, {one} and {other}.",
    es: "su ID y su correo corresponden a dos personas que ya están en la lista, {one} y {other}.",
  },
  absent: {
    en: "{count, plural, one {One person on the roster is not in this list, and stays} other {# people on the roster are not in this list, and stay}}.",
    es: "{count, plural, one {Una persona de la lista actual no aparece en esta, y se mantiene} other {# personas de la lista actual no aparecen en esta, y se mantienen}}.",
  },
  count: {
    en: "{joined, number} of {count, number} have joined",
    es: "Se han unido {joined, number} de {count, number}",
  },
  invitingByMail: {
    en: "Each person takes their seat through a personal link, which works once, for 30 days.",
    es: "Cada persona ocupa su plaza con un enlace personal, que sirve una sola vez durante 30 días.",
  },
  invitingByLink: {
    en: "Each person takes their seat through a personal link, which works once, for 30 days. This site sends no mail, so download the links and give each person their own.",
    es: "Cada persona ocupa su plaza con un enlace personal, que sirve una sola vez durante 30 días. Este sitio no envía correo: descarga los enlaces y da a cada persona el suyo.",
  },
  mailAll: {
    en: "Mail the invitations not yet sent ({count, number})",
    es: "Enviar las invitaciones pendientes ({count, number})",
  },
  mailOne: { en: "Mail the invitation", es: "Enviar la invitación" },
  mailed: {
    en: "{sent, plural, =0 {No invitation was} one {One invitation was} other {# invitations were}} sent.{bounced, plural, =0 {} one { The mail server refused one address, which is marked in the list.} other { The mail server refused # addresses, which are marked in the list.}}",
    es: "{sent, plural, =0 {No se ha enviado ninguna invitación} one {Se ha enviado una invitación} other {Se han enviado # invitaciones}}.{bounced, plural, =0 {} one { El servidor de correo ha rechazado una dirección, señalada en la lista.} other { El servidor de correo ha rechazado # direcciones, señaladas en la lista.}}",
  },
  addressRefused: {
    en: "The mail server refused this address. Import the list with it corrected, or make a link.",
    es: "El servidor de correo ha rechazado esta dirección. Importa la lista con ella corregida o crea un enlace.",
  },
  mailing: { en: "Mailing the invitations", es: "Enviando las invitaciones" },
  onItsWay: {
    en: "It is being sent. The list will say “Invited” once the mail server has taken it.",
    es: "Se está enviando. La lista dirá «Con invitación» cuando el servidor de correo la acepte.",
  },
  mailFailed: {
    en: "The mail server could not be used, after {sent, plural, one {one invitation} other {# invitations}}. Try again later, or download the links. The administrator’s log has the reason.",
    es: "No se ha podido usar el servidor de correo, tras {sent, plural, one {una invitación} other {# invitaciones}}. Reinténtalo más tarde o descarga los enlaces. El motivo está en el registro de la administración.",
  },
  downloadLinks: { en: "Download the personal links", es: "Descargar los enlaces personales" },
  makeLink: { en: "Make a link", es: "Crear enlace" },
  linkMade: { en: "Give this link to that person only.", es: "Da este enlace solo a esa persona." },
  link: { en: "Link", es: "Enlace" },
  invitations: { en: "Invitations", es: "Invitaciones" },
  remove: { en: "Take off the roster", es: "Quitar de la lista" },
  removeConfirm: {
    en: "Take {name} off the roster? Their links stop working. If they have joined, they stay in the course until you set their role to Removed.",
    es: "¿Quitar a {name} de la lista? Sus enlaces dejarán de funcionar. Si ya se ha unido, seguirá en el curso hasta que cambies su rol a «De baja».",
  },
  invitationFor: { en: "This invitation is for {name}.", es: "Esta invitación es para {name}." },
  invitationSpent: {
    en: "This invitation has been used or has expired. If you used it, sign in. If not, ask your instructor for a new one.",
    es: "Esta invitación ya se ha usado o ha caducado. Si la usaste tú, inicia sesión. Si no, pide otra a tu docente.",
  },
  staffCannotClaim: {
    en: "You teach this course, so this student’s invitation stays unused.",
    es: "Impartes este curso, así que la invitación de este estudiante queda sin usar.",
  },
  alreadySeated: {
    en: "You already have a seat in this course. This invitation is someone else’s.",
    es: "Ya tienes plaza en este curso. Esta invitación es de otra persona.",
  },
} satisfies Messages;

/** Sent to browsers. */
export const rosterForm = {
  file: { en: "Upload a file", es: "Sube un archivo" },
  fileHelp: {
    en: "CSV, TSV or xlsx, such as Moodle’s participants or Canvas’s gradebook.",
    es: "CSV, TSV o xlsx, como los participantes de Moodle o el libro de calificaciones de Canvas.",
  },
  paste: { en: "Or paste a list", es: "O pega una lista" },
  pasteHelp: {
    en: "Cells from a spreadsheet, or the recipients of a mail.",
    es: "Celdas de una hoja de cálculo o los destinatarios de un correo.",
  },
  preview: { en: "Preview", es: "Vista previa" },
  tooLarge: { en: "That is over the limit of {megabytes} MB.", es: "Supera el límite de {megabytes} MB." },
  unreadable: {
    en: "The browser could not read that file.",
    es: "El navegador no ha podido leer ese archivo.",
  },
  columns: { en: "Columns: {used} of {count} are used", es: "Columnas: se usan {used} de {count}" },
  column: { en: "Column {number}", es: "Columna {number}" },
  "role-ignored": { en: "Not used", es: "No se usa" },
  "role-name": { en: "Full name", es: "Nombre completo" },
  "role-firstName": { en: "First name", es: "Nombre" },
  "role-lastName": { en: "Last name", es: "Apellidos" },
  "role-email": { en: "Email", es: "Correo" },
  "role-externalId": { en: "ID number", es: "Número de ID" },
  "role-section": { en: "Section", es: "Grupo" },
  "role-login": { en: "Login", es: "Usuario" },
  "role-lmsId": { en: "Canvas ID", es: "ID de Canvas" },
  "role-status": { en: "Role or status", es: "Rol o estado" },
  guessed: { en: "{label} (a guess)", es: "{label} (suposición)" },
  checkGuesses: { en: "Is this right? If not, change it below.", es: "¿Es correcto? Si no, cámbialo abajo." },
  encoding: { en: "Accents are stored as", es: "Codificación de los acentos" },
  "encoding-windows-1252": { en: "Western European (Windows)", es: "Europa occidental (Windows)" },
  "encoding-windows-1250": { en: "Central European (Windows)", es: "Europa central (Windows)" },
  "encoding-macintosh": { en: "Western European (Mac Roman)", es: "Europa occidental (Mac Roman)" },
  "encoding-cp850": { en: "Western European (DOS)", es: "Europa occidental (DOS)" },
  "encoding-cp852": { en: "Central European (DOS)", es: "Europa central (DOS)" },
  "encoding-windows-1254": { en: "Turkish (Windows)", es: "Turco (Windows)" },
  "encoding-windows-1251": { en: "Cyrillic (Windows)", es: "Cirílico (Windows)" },
  series: { en: "Sections come from", es: "Los grupos salen de" },
  wholeList: { en: "All of a person’s groups together", es: "Todos los grupos de cada persona juntos" },
  conflicts: {
    en: "{count, plural, one {One row has} other {# rows have}} the ID or email of someone else on the roster",
    es: "{count, plural, one {Una fila tiene} other {# filas tienen}} el ID o el correo de otra persona de la lista",
  },
  conflictsHelp: {
    en: "Another person is added without the ID or email that is taken. Updating keeps the seat’s account and grades, under the new name.",
    es: "Si es otra persona, se añade sin el ID o el correo repetido. Si se actualiza, la plaza conserva su cuenta y sus notas, con el nombre nuevo.",
  },
  onRoster: { en: "On the roster", es: "En la lista" },
  hasJoined: { en: "Has joined", es: "Se ha unido" },
  inRow: { en: "Row {row} of the file", es: "Fila {row} del archivo" },
  resolveRow: { en: "What to do with row {row}", es: "Qué hacer con la fila {row}" },
  resolveAll: { en: "For all of them", es: "Para todas" },
  "resolve-leaveOut": { en: "Leave the row out", es: "Omitir la fila" },
  "resolve-another": {
    en: "Another person: add them",
    es: "Otra persona: añadirla",
  },
  "resolve-same": { en: "The same person: update", es: "La misma: actualizarla" },
  was: { en: "was", es: "antes" },
  nothing: { en: "none", es: "ninguno" },
  status: { en: "Status", es: "Estado" },
  new: { en: "New", es: "Alta" },
  changed: { en: "Changed", es: "Con cambios" },
  same: { en: "Unchanged", es: "Sin cambios" },
  leaveOut: {
    en: "Leave out {count, plural, one {the bad row} other {the # bad rows}} and import the rest",
    es: "Omitir {count, plural, one {la fila errónea} other {las # filas erróneas}} e importar el resto",
  },
  confirm: {
    en: "Import {count, plural, one {one person} other {# people}}",
    es: "Importar {count, plural, one {una persona} other {# personas}}",
  },
  back: { en: "Choose another list", es: "Elegir otra lista" },
  importing: { en: "Importing the list", es: "Importando la lista" },
  range: {
    en: "{from, number}–{to, number} of {count, number}",
    es: "{from, number}–{to, number} de {count, number}",
  },
  previous: { en: "Previous", es: "Anterior" },
  next: { en: "Next", es: "Siguiente" },
  imported: {
    en: "Imported: {added} new, {changed} changed.",
    es: "Importación hecha. Altas: {added}. Cambios: {changed}.",
  },
} satisfies Messages;

export const mail = {
  invitationSubject: { en: "Your invitation to {course}", es: "Tu invitación a {course}" },
  invitationBody: {
    en: "Hello {name},\n\n{sender} invites you to “{course}” on Interleave. This link is yours alone, and works once, for 30 days:\n\n{link}\n",
    es: "Hola, {name}:\n\n{sender} te invita a «{course}» en Interleave. Este enlace es solo tuyo y sirve una vez, durante 30 días:\n\n{link}\n",
  },
  resetSubject: { en: "A new password for Interleave", es: "Una contraseña nueva para Interleave" },
  resetBody: {
    en: "Set a new password with this link. It works once, for a day:\n\n{link}\n\nIf you did not ask for it, do nothing: your password stays as it is.\n",
    es: "Elige una contraseña nueva con este enlace. Sirve una vez, durante un día:\n\n{link}\n\nSi no lo has pedido, no hagas nada: tu contraseña no cambia.\n",
  },
} satisfies Messages;
