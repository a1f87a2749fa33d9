import type { Messages } from "../../locales.ts";

export const exam = {
  inProgress: {
    en: "This is closed while you are sitting an exam. It opens again when you hand in or your time ends.",
    es: "Esto permanece cerrado mientras haces un examen. Volverá a abrirse cuando lo entregues o se acabe tu tiempo.",
  },
  handInInstead: {
    en: "An exam is handed in as a whole, not question by question.",
    es: "Un examen se entrega entero, no pregunta a pregunta.",
  },
} satisfies Messages;

/** Sent to browsers. */
export const sitting = {
  timeLeft: { en: "Time left", es: "Tiempo restante" },
  warning: {
    en: "{minutes, plural, one {One minute} other {# minutes}} left",
    es: "{minutes, plural, one {Queda un minuto} other {Quedan # minutos}}",
  },
  questions: { en: "Questions", es: "Preguntas" },
  step: { en: "Question {position}: {progress}", es: "Pregunta {position}: {progress}" },
  points: {
    en: "{points, plural, one {# point} other {# points}}",
    es: "{points, plural, one {# punto} other {# puntos}}",
  },
  blank: { en: "Not answered", es: "Sin responder" },
  unreadable: { en: "Cannot be read", es: "No se puede leer" },
  begun: { en: "Unfinished", es: "Sin terminar" },
  complete: { en: "Answered", es: "Respondida" },
  next: { en: "Next question", es: "Siguiente pregunta" },
  finish: { en: "Finish", es: "Terminar" },
  review: { en: "Review and hand in", es: "Revisar y entregar" },
  handIn: { en: "Hand in the exam", es: "Entregar el examen" },
  handingIn: { en: "Handing in…", es: "Entregando…" },
  handInHelp: {
    en: "Once you hand in, you cannot change your answers. If your time runs out first, what is saved is marked.",
    es: "Una vez entregado, no podrás cambiar tus respuestas. Si antes se acaba el tiempo, se corrige lo que esté guardado.",
  },
  saveFirst: {
    en: "Not handed in: some of your changes have not reached the server. Hand in again once they are saved.",
    es: "No se ha entregado: algunos cambios no han llegado al servidor. Vuelve a entregar cuando estén guardados.",
  },
  savedNow: {
    en: "Your changes are now saved, but the exam is not handed in yet.",
    es: "Tus cambios ya están guardados, pero aún no has entregado el examen.",
  },
  handInUnreachable: {
    en: "The server did not answer, so the exam may not be handed in. Your answers are saved. Try again.",
    es: "El servidor no ha respondido, así que puede que el examen no se haya entregado. Tus respuestas están guardadas. Inténtalo de nuevo.",
  },
  conflictElsewhere: {
    en: "Question {position} was changed in another tab or on another device. Open it to choose which answer to keep.",
    es: "La pregunta {position} se ha cambiado en otra pestaña o en otro dispositivo. Ábrela para elegir qué respuesta conservar.",
  },
  over: {
    en: "The exam is over. All your answers are saved and will be marked.",
    es: "El examen ha terminado. Todas tus respuestas están guardadas y se corregirán.",
  },
  overUnsaved: {
    en: "The exam is over, and your latest changes to {count, plural, one {question} other {questions}} {positions} have not reached the server. What was saved before is marked. Keep this page open and tell your instructor: if they add time, the changes are sent. Do not look at a solution before then, here or on another device.",
    es: "El examen ha terminado y tus últimos cambios en {count, plural, one {la pregunta} other {las preguntas}} {positions} no han llegado al servidor. Se corrige lo guardado antes. Deja esta página abierta y avisa a tu docente: si te da más tiempo, los cambios se enviarán. Hasta entonces, no mires ninguna solución, ni aquí ni en otro dispositivo.",
  },
  received: { en: "Your exam is handed in", es: "Has entregado tu examen" },
  receivedHelp: {
    en: "The server has all your answers from this browser, so you can close this page. Your mark will be on the exam’s page when your instructor shows it.",
    es: "El servidor tiene todas las respuestas que diste en este navegador, así que puedes cerrar esta página. Tu nota estará en la página del examen cuando tu docente la muestre.",
  },
  leave: { en: "Go to the exam’s page", es: "Ir a la página del examen" },
  receivedBut: {
    en: "Another tab of this browser has changes that did not reach the server, and they are not marked. The exam’s page says what to do.",
    es: "Otra pestaña de este navegador tiene cambios que no llegaron al servidor y no se corrigen. La página del examen explica qué hacer.",
  },
  unchecked: {
    en: "The server cannot be reached, so this list may lack what you saved in another tab or on another device.",
    es: "No hay conexión con el servidor, así que en esta lista puede faltar lo que guardaste en otra pestaña o en otro dispositivo.",
  },
  keptHere: {
    en: "Until then, what you type here stays in this browser and is not marked.",
    es: "Hasta entonces, lo que escribas aquí se queda en este navegador y no se corrige.",
  },
  opensByItself: {
    en: "Your clock is running. Keep this page open: the exam appears here as soon as you are let in.",
    es: "Tu tiempo sigue corriendo. Deja esta página abierta: el examen aparecerá aquí en cuanto tengas acceso.",
  },
  dropped: { en: "Dropped", es: "Anulada" },
  droppedHelp: {
    en: "This question has been dropped. You can skip it, and lose nothing.",
    es: "Esta pregunta se ha anulado. Puedes saltártela sin perder nada.",
  },
} satisfies Messages;

export const live = {
  "not-started": { en: "Not started", es: "Sin empezar" },
  working: { en: "Working", es: "En curso" },
  "handed-in": { en: "Handed in", es: "Entregado" },
  "time-up": { en: "Time ran out", es: "Tiempo agotado" },
  unmarked: { en: "Marking failed", es: "Falló la corrección" },
  student: { en: "Student", es: "Estudiante" },
  section: { en: "Section", es: "Grupo" },
  state: { en: "State", es: "Estado" },
  ends: { en: "Ends", es: "Fin" },
  begun: { en: "Questions begun", es: "Preguntas empezadas" },
  lastSave: { en: "Last save", es: "Último guardado" },
  minutesLeft: { en: "{minutes} min left", es: "quedan {minutes} min" },
  updated: {
    en: "Updates every {seconds} seconds. Last update:",
    es: "Se actualiza cada {seconds} segundos. Última actualización:",
  },
  noStudents: {
    en: "The course has no students yet. Invite them from its page.",
    es: "El curso aún no tiene estudiantes. Invítalos desde su página.",
  },
  minutes: { en: "Minutes to add", es: "Minutos extra" },
  addToTicked: { en: "Add to those ticked", es: "Añadir a los marcados" },
  addToAll: { en: "Add to everyone working", es: "Añadir a todos los que siguen" },
  addHelp: {
    en: "Countdowns follow within half a minute. Adding time to a ticked student who has finished reopens their exam.",
    es: "La cuenta atrás se actualiza en medio minuto. Si marcas a alguien que ya terminó, su examen se reabre.",
  },
  added: {
    en: "{count, plural, =0 {Nobody is working, so no time was added.} one {One student has {minutes} min more.} other {# students have {minutes} min more.}}",
    es: "{count, plural, =0 {Nadie está haciendo el examen, así que no se ha añadido tiempo.} one {Un estudiante tiene {minutes} min más.} other {# estudiantes tienen {minutes} min más.}}",
  },
  badMinutes: {
    en: "Add a whole number of minutes from 1 to 600.",
    es: "Añade un número entero de minutos, de 1 a 600.",
  },
  pickSomeone: { en: "Tick at least one student.", es: "Marca al menos a un estudiante." },
  sawSolution: {
    en: "{name} has seen a solution, so their exam cannot be reopened. No time was added.",
    es: "{name} ya ha visto una solución, así que su examen no se puede reabrir. No se ha añadido tiempo.",
  },
  justAdded: {
    en: "They were given {minutes} min less than a minute ago, so nothing more was added. To add more, wait a minute or enter another number.",
    es: "Hace menos de un minuto que recibieron {minutes} min, así que no se ha añadido nada más. Para añadir más, espera un minuto o escribe otra cantidad.",
  },
  nothingToTakeBack: {
    en: "Nobody who is still working has that time any more.",
    es: "Ninguno de los que siguen con el examen tiene ya ese tiempo.",
  },
  away: {
    en: "The server is not answering, so this is how things stood at {time}. The page keeps trying. Students’ browsers keep their work meanwhile.",
    es: "El servidor no responde, así que esto es lo que había a las {time}. La página sigue intentándolo. Mientras tanto, los navegadores de los estudiantes conservan su trabajo.",
  },
  unsent: { en: "Unsent work", es: "Trabajo sin enviar" },
  seen: { en: "Saw a solution", es: "Vio una solución" },
  unsentNotice: {
    en: "{count, plural, one {One student’s browser has} other {# students’ browsers have}} work that came too late to be saved: {names}. To let it in, tick them and add a few minutes.",
    es: "{count, plural, one {El navegador de un estudiante tiene} other {Los navegadores de # estudiantes tienen}} trabajo que no llegó a tiempo de guardarse: {names}. Para admitirlo, marca sus casillas y añade unos minutos.",
  },
  withAdded: { en: "(includes {minutes} added)", es: "(incluye {minutes} de más)" },
  additions: { en: "Time added", es: "Tiempo añadido" },
  addition: {
    en: "{minutes} min added at {time} for {count, plural, one {{name}} other {# students who are still working}}",
    es: "{minutes} min añadidos a las {time} para {count, plural, one {{name}} other {# estudiantes que siguen con el examen}}",
  },
  attention: { en: "Attention", es: "Avisos" },
  needAttention: { en: "Need attention", es: "Con avisos" },
  search: { en: "Name, email or section", es: "Nombre, correo o grupo" },
  noMatch: { en: "No student matches that.", es: "Ningún estudiante coincide con la búsqueda." },
  offNetwork: { en: "Off the network", es: "Fuera de la red" },
  anyNetwork: { en: "Any network", es: "Cualquier red" },
  waiveNetwork: { en: "Allow any network", es: "Permitir cualquier red" },
  requireNetwork: { en: "Require the allowed networks", es: "Exigir las redes permitidas" },
  deviceWaiting: { en: "Second device blocked", es: "Segundo dispositivo bloqueado" },
  devices: { en: "{count} devices", es: "{count} dispositivos" },
  access: { en: "Devices and network", es: "Dispositivos y red" },
  device: { en: "Device {tag}", es: "Dispositivo {tag}" },
  since: { en: "first seen at {time}", es: "visto por primera vez a las {time}" },
  holdsExam: { en: "Has the exam", es: "Tiene el examen" },
  moveTo: { en: "Move to {tag}", es: "Pasar a {tag}" },
  keepOn: { en: "Keep on {tag}", es: "Mantener en {tag}" },
  moveConfirm: {
    en: "Check that the screen in front of {name} says device {tag}. Their saved answers move to it, and the other device is shut out. Move?",
    es: "Comprueba que la pantalla que tiene delante {name} indica el dispositivo {tag}. Sus respuestas guardadas pasan a él y el otro queda bloqueado. ¿Continuar?",
  },
  allDevicesWork: {
    en: "The exam has no start code and no allowed networks, so it works on all of them.",
    es: "El examen no tiene código de inicio ni redes permitidas, así que funciona en todos ellos.",
  },
  showCode: { en: "Show the start code", es: "Mostrar el código de inicio" },
  codeHelp: {
    en: "Announce it in the room. Once everyone has started, change it, so that it is of no use to anyone outside.",
    es: "Anúncialo en el aula. Cuando todos hayan empezado, cámbialo para que no le sirva a nadie de fuera.",
  },
  newCode: { en: "Change the code", es: "Cambiar el código" },
  newCodeConfirm: {
    en: "The present code will stop working. Those who have started go on. Change it?",
    es: "El código actual dejará de funcionar. Quienes ya han empezado pueden seguir. ¿Cambiarlo?",
  },
  sendCorrection: { en: "Send a correction", es: "Enviar una aclaración" },
  about: { en: "It is about", es: "Se refiere a" },
  aboutHelp: {
    en: "Choose the question here instead of typing its number. Only those who have it are told, under their own number for it.",
    es: "Elige aquí la pregunta en vez de escribir su número. Solo se avisa a quienes la tienen, con el número que lleva en su examen.",
  },
  wholeExam: { en: "The whole exam", es: "Todo el examen" },
  correction: { en: "Correction", es: "Aclaración" },
  correctionHelp: {
    en: "It reaches open exams within half a minute, and stays on the paper and in its review.",
    es: "Llega a los exámenes abiertos en medio minuto, y se queda en el examen y en su revisión.",
  },
  correctionConfirm: {
    en: "Send it? A correction cannot be taken back, only followed by another.",
    es: "¿Enviarla? Una aclaración no se puede retirar, solo enviar otra después.",
  },
  send: { en: "Send", es: "Enviar" },
  takeBack: { en: "Take back", es: "Retirar" },
  takeBackConfirm: {
    en: "Take these {minutes} min back? Anyone left with no time gets up to two minutes to finish.",
    es: "¿Retirar estos {minutes} min? Quien se quede sin tiempo tendrá hasta dos minutos para terminar.",
  },
} satisfies Messages;
