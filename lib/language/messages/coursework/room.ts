import type { Messages } from "../../locales.ts";

export const room = {
  badNetwork: {
    en: "In the allowed networks, “{entry}” is neither an address nor a block such as 192.0.2.0/24 or 2001:db8::/48.",
    es: "En las redes permitidas, «{entry}» no es una dirección ni un bloque como 192.0.2.0/24 o 2001:db8::/48.",
  },
  networksTooLong: {
    en: "The allowed networks must be text of at most 4,000 characters.",
    es: "Las redes permitidas deben ser un texto de 4000 caracteres como máximo.",
  },
  offNetwork: {
    en: "This exam works only on the exam room’s network, and your address, {address}, is outside it. Connect to that network and turn off any VPN, or tell an invigilator.",
    es: "Este examen solo funciona en la red del aula, y tu dirección, {address}, está fuera de ella. Conéctate a esa red y desactiva cualquier VPN, o avisa a quien vigila el examen.",
  },
  otherDevice: {
    en: "Your exam is open on another device or browser. To go on here, ask an invigilator to move it to device {tag}. Your saved answers come with it.",
    es: "Tu examen está abierto en otro dispositivo o navegador. Para seguir aquí, pide a quien vigila el examen que lo pase al dispositivo {tag}. Tus respuestas guardadas se conservan.",
  },
  code: { en: "Start code", es: "Código de inicio" },
  codeMissing: {
    en: "Enter the start code that is announced in the room. If there is no box for it, reload the page.",
    es: "Escribe el código de inicio que se anuncia en el aula. Si no hay casilla para él, recarga la página.",
  },
  wrongCode: {
    en: "That is not the start code. Your clock has not started.",
    es: "Ese no es el código de inicio. Tu tiempo aún no ha empezado a contar.",
  },
  codeTerm: {
    en: "You need a code to start, which is announced in the room.",
    es: "Para empezar necesitas un código, que se anuncia en el aula.",
  },
  networkTerm: {
    en: "The exam works only on the room’s network.",
    es: "El examen solo funciona en la red del aula.",
  },
  deviceTerm: {
    en: "The exam stays on the device and browser that you start on. An invigilator can move it.",
    es: "El examen se queda en el dispositivo y el navegador en que lo empieces. Quien vigila puede pasarlo a otro.",
  },
  otherWorkTerm: {
    en: "While you sit it, your other work in this course is closed.",
    es: "Mientras lo haces, el resto de tu trabajo en este curso permanece cerrado.",
  },
  draftWaits: {
    en: "This is closed while you are sitting an exam. Your changes stay in this browser, and are sent when you come back to this question afterwards.",
    es: "Esto permanece cerrado mientras haces un examen. Tus cambios se quedan en este navegador y se enviarán cuando vuelvas después a esta pregunta.",
  },
  correctionMissing: {
    en: "Write the correction, in up to 1,000 characters.",
    es: "Escribe la aclaración, con 1000 caracteres como máximo.",
  },
  tooManyCorrections: {
    en: "An exam takes at most {most} corrections. Announce this one aloud.",
    es: "Un examen admite {most} aclaraciones como máximo. Anuncia esta en voz alta.",
  },
  correctionSent: {
    en: "Sent. Open exams show it within half a minute.",
    es: "Enviada. Los exámenes abiertos la mostrarán en medio minuto como mucho.",
  },
} satisfies Messages;

/** Sent to browsers. */
export const corrections = {
  title: { en: "Corrections from the staff", es: "Aclaraciones del profesorado" },
  new: { en: "New correction.", es: "Nueva aclaración." },
  about: { en: "Question {position}:", es: "Pregunta {position}:" },
  read: { en: "I have read it", es: "La he leído" },
  stays: {
    en: "You can read it again at the top of the page.",
    es: "Puedes releerla al principio de la página.",
  },
} satisfies Messages;
