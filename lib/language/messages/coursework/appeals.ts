import type { Messages } from "../../locales.ts";

export const appeals = {
  ask: { en: "I think this is marked wrong", es: "Creo que está mal corregida" },
  message: { en: "What do you think is wrong?", es: "¿Qué crees que está mal?" },
  messageHelp: {
    en: "Your instructor sees this beside your answer, and replies here.",
    es: "Tu docente lo verá junto a tu respuesta y te contestará aquí.",
  },
  send: { en: "Send to my instructor", es: "Enviar a mi docente" },
  title: { en: "Appeal", es: "Reclamación" },
  waiting: { en: "Waiting for a reply", es: "Pendiente de respuesta" },
  reviewing: { en: "Being looked at", es: "En revisión" },
  accepted: { en: "Accepted", es: "Aceptada" },
  declined: { en: "The mark stands", es: "Se mantiene la nota" },
  answered: { en: "Answered", es: "Respondida" },
  reply: { en: "Reply", es: "Respuesta" },
  replyHelp: {
    en: "The student sees it at once. A reply alone changes no score.",
    es: "El estudiante la verá enseguida. La respuesta por sí sola no cambia la nota.",
  },
  replyMailedHelp: {
    en: "The student sees it at once, and gets it by mail. A reply alone changes no score, so set that first.",
    es: "El estudiante la verá enseguida y la recibirá por correo. La respuesta por sí sola no cambia la nota: cámbiala antes.",
  },
  outcome: { en: "Outcome", es: "Resolución" },
  "outcome-accepted": { en: "They are right", es: "Tiene razón" },
  "outcome-declined": { en: "The mark stands", es: "Se mantiene la nota" },
  "outcome-answered": { en: "Neither", es: "Sin pronunciarse" },
  mailed: { en: "mailed", es: "enviada por correo" },
  owner: { en: "Handled by", es: "A cargo de" },
  ownedBy: { en: "{name} is handling it.", es: "Se encarga {name}." },
  ownedByYou: { en: "You are handling it.", es: "Te encargas tú." },
  take: { en: "I’ll take it", es: "Me encargo yo" },
  putBack: { en: "Put it back", es: "Dejarla libre" },
  handOver: { en: "Hand to a colleague", es: "Pasarla a otra persona" },
  notOnStaff: {
    en: "That person is not on this course’s staff.",
    es: "Esa persona no forma parte del equipo docente de este curso.",
  },
  closed: { en: "This appeal has already been answered.", es: "Esta reclamación ya tiene respuesta." },
  state: { en: "State", es: "Estado" },
  anyState: { en: "All", es: "Todas" },
  open: { en: "Unanswered", es: "Sin responder" },
  replied: { en: "Answered", es: "Con respuesta" },
  student: { en: "Student", es: "Estudiante" },
  "order-wait": { en: "Wait", es: "Espera" },
  "order-date": { en: "Date", es: "Fecha" },
  "order-name": { en: "Student", es: "Estudiante" },
  anyOwner: { en: "Anyone", es: "Cualquiera" },
  noMatch: { en: "No appeal matches.", es: "Ninguna reclamación coincide." },
  count: {
    en: "{count, plural, one {One appeal} other {# appeals}}",
    es: "{count, plural, one {Una reclamación} other {# reclamaciones}}",
  },
  mailSubject: { en: "A reply to your appeal: {title}", es: "Respuesta a tu reclamación: {title}" },
  mailBody: {
    en: "Hello {name},\n\nYour appeal on question {position} of “{title}” ({course}) has a reply{outcome, select, accepted {, and it is accepted} declined {, and the mark stands} other {}}:\n\n{reply}\n\nSee it beside your answer:\n{link}\n",
    es: "Hola, {name}:\n\nTu reclamación sobre la pregunta {position} de «{title}» ({course}) ya tiene respuesta{outcome, select, accepted { y se ha aceptado} declined { y se mantiene la nota} other {}}:\n\n{reply}\n\nPuedes verla junto a tu trabajo:\n{link}\n",
  },
  mailBodyHeld: {
    en: "Hello {name},\n\nYour appeal on question {position} of “{title}” ({course}) has a reply. You can read it here once your marks are open to you:\n{link}\n",
    es: "Hola, {name}:\n\nTu reclamación sobre la pregunta {position} de «{title}» ({course}) ya tiene respuesta. Podrás leerla aquí cuando tus notas estén disponibles:\n{link}\n",
  },
  sendReply: { en: "Send the reply", es: "Enviar la respuesta" },
  where: { en: "{title}, question {position}", es: "{title}, pregunta {position}" },
  none: {
    en: "Nobody has appealed. Students can do so beside any mark, and it shows up here.",
    es: "Nadie ha reclamado. Los estudiantes pueden hacerlo junto a cualquier nota y aparecerá aquí.",
  },
  notice: {
    en: "{count, plural, one {One appeal is} other {# appeals are}} waiting for a reply.",
    es: "Hay {count, plural, one {una reclamación pendiente} other {# reclamaciones pendientes}} de respuesta.",
  },
  messageMissing: {
    en: "Say what you think is wrong, in up to 2,000 characters.",
    es: "Explica qué crees que está mal, en un máximo de 2000 caracteres.",
  },
  replyMissing: {
    en: "Write a reply of up to 2,000 characters.",
    es: "Escribe una respuesta de 2000 caracteres como máximo.",
  },
  noMarkYet: {
    en: "You can appeal once you have a mark for this problem.",
    es: "Podrás reclamar cuando tengas nota en este problema.",
  },
  oneAtATime: {
    en: "Your last appeal on this problem is still waiting for a reply.",
    es: "Tu última reclamación sobre este problema aún espera respuesta.",
  },
  tooMany: {
    en: "This problem takes no more appeals. Talk to your instructor.",
    es: "Este problema no admite más reclamaciones. Habla con tu docente.",
  },
  alreadyAnswered: {
    en: "Someone else has just replied, so yours was not sent.",
    es: "Otra persona acaba de responder, así que tu respuesta no se ha enviado.",
  },
  openHelp: {
    en: "Open an appeal to see the work, set a score and reply.",
    es: "Abre una reclamación para ver el trabajo, poner nota y responder.",
  },
} satisfies Messages;
