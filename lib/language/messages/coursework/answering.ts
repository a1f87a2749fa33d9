import type { Messages } from "../../locales.ts";

/* The two namespaces here are sent to browsers. */

export const widgets = {
  schedule: { en: "Schedule", es: "Plan" },
  problem: { en: "The problem", es: "El problema" },
  columns: { en: "Columns", es: "Columnas" },
  line: { en: "One line", es: "Una línea" },
  step: { en: "Step", es: "Paso" },
  noEdges: { en: "No edges", es: "Sin arcos" },
  graphIsEmpty: { en: "The graph has no edges", es: "El grafo no tiene arcos" },
  pickSource: {
    en: "To draw an edge, press where it starts, then where it ends.",
    es: "Para dibujar un arco, pulsa dónde empieza y luego dónde termina.",
  },
  pickTarget: { en: "From {from} to which transaction?", es: "¿De {from} a qué transacción?" },
  pickTargetNode: { en: "From {from} to which node?", es: "¿De {from} a qué nodo?" },
  removeEdge: { en: "Remove the edge from {from} to {to}", es: "Quitar el arco de {from} a {to}" },
  yes: { en: "Yes", es: "Sí" },
  no: { en: "No", es: "No" },
  crash: { en: "crash", es: "fallo" },
  tooLong: {
    en: "That was not entered: it makes {length, number} characters, and {most, number} fit here.",
    es: "No se ha añadido: serían {length, number} caracteres y aquí caben {most, number}.",
  },
  clearVerdict: {
    en: "Press your answer again to leave it blank.",
    es: "Vuelve a pulsar tu respuesta para dejarla en blanco.",
  },
  typeANumber: { en: "Type a number.", es: "Escribe un número." },
  noneOfThese: { en: "None of these", es: "Ninguna de estas opciones" },
  "order-all": {
    en: "Press each one, from first to last.",
    es: "Pulsa cada opción, de la primera a la última.",
  },
  "order-some": { en: "Press those you need, in order.", es: "Pulsa en orden las que necesites." },
  "order-cycle": {
    en: "Press the transactions in the order of the arrows. The cycle closes itself.",
    es: "Pulsa las transacciones siguiendo las flechas. El ciclo se cierra solo.",
  },
  typeSchedule: {
    en: "Type operations such as r1(x) w2(x) c1, or use your textbook’s notation. How they are read shows here.",
    es: "Escribe operaciones como r1(x) w2(x) c1, o usa la notación de tu libro. Aquí verás cómo se interpretan.",
  },
  operationPad: { en: "Operations, by transaction", es: "Operaciones, por transacción" },
  eraseOperation: { en: "Erase last", es: "Borrar última" },
  readAs: { en: "Read as", es: "Se interpreta como" },
  noEcho: {
    en: "The server did not answer, so the reading cannot be shown. Your text is still here.",
    es: "El servidor no ha respondido, así que no se puede mostrar la interpretación. Tu texto sigue aquí.",
  },
  whereToPlace: { en: "Where to insert", es: "Dónde insertar" },
  before: { en: "before {next}", es: "antes de {next}" },
  atTheEnd: { en: "at the end", es: "al final" },
  placed: { en: "Inserted {what} {where}", es: "Se ha insertado {what} {where}" },
  remove: { en: "Remove {what}", es: "Quitar {what}" },
  removed: { en: "Removed {what}", es: "Se ha quitado {what}" },
  placementHelp: {
    en: "Press a dot to move the cursor, then a button to insert there. Press what you inserted to remove it. On the cursor, the arrow keys move and Backspace removes.",
    es: "Pulsa un punto para mover el cursor y luego un botón para insertar ahí. Pulsa lo que hayas insertado para quitarlo. Sobre el cursor, las flechas lo mueven y Retroceso borra.",
  },
  keysHelp: {
    en: "Type an option’s letter or number. The arrow keys and Enter move, and Backspace clears.",
    es: "Escribe la letra o el número de una opción. Muévete con las flechas o Intro, y borra con Retroceso.",
  },
  carriedHelp: {
    en: "A grey value is carried down from your own answer. Press it to change it.",
    es: "Los valores en gris se arrastran de tu propia respuesta. Púlsalos para cambiarlos.",
  },
  fillTheRest: { en: "Set the rest to “{option}”", es: "Poner «{option}» en el resto" },
  pinned: { en: "The problem, kept in view", es: "El problema, siempre a la vista" },
  pinnedWhole: { en: "Show the whole problem and its rules", es: "Mostrar todo el problema y sus reglas" },
  scratch: { en: "Scratch work, never marked", es: "Anotaciones, no puntúan" },
  strike: { en: "Strike", es: "Tachar" },
  highlight: { en: "Highlight", es: "Resaltar" },
  pair: { en: "Pair", es: "Unir" },
  erase: { en: "Erase", es: "Limpiar" },
  strikeHelp: {
    en: "Press a step to strike it out. It is never marked.",
    es: "Pulsa un paso para tacharlo. No puntúa.",
  },
  highlightHelp: {
    en: "Press a step to highlight it. It is never marked.",
    es: "Pulsa un paso para resaltarlo. No puntúa.",
  },
  pairHelp: {
    en: "Press two steps to join them. It is never marked.",
    es: "Pulsa dos pasos para unirlos. No puntúa.",
  },
  struck: { en: "struck out", es: "tachado" },
  highlighted: { en: "highlighted", es: "resaltado" },
  missing: { en: "missing", es: "falta" },
  clear: { en: "Clear", es: "Borrar" },
  notAnswered: { en: "Not answered", es: "Sin responder" },
  right: { en: "right", es: "correcto" },
  wrong: { en: "wrong", es: "incorrecto" },
  followed: { en: "follows from an earlier slip", es: "se deduce de un error anterior" },
  shouldBe: { en: "Right:", es: "Correcto:" },
  inherited: { en: "Default: {value}", es: "Por defecto: {value}" },
  copy: { en: "Copy", es: "Copiar" },
  copied: { en: "Copied", es: "Copiado" },
  copyFailed: { en: "Select the text to copy it", es: "Selecciona el texto para copiarlo" },
  applyMine: { en: "Save only the fields I changed", es: "Guardar solo los campos que he cambiado" },
  loadCurrent: { en: "Drop my changes and show the latest", es: "Descartar mis cambios y ver lo último" },
  unreachable: {
    en: "The server did not answer. What you entered is still here: try again in a moment.",
    es: "El servidor no ha respondido. Lo que escribiste sigue aquí: inténtalo de nuevo en un momento.",
  },
  errorTitle: { en: "This page could not be loaded", es: "No se ha podido cargar esta página" },
  errorBody: {
    en: "The server or its database is not answering. Saved work is safe. Try again in a moment.",
    es: "El servidor o su base de datos no responden. El trabajo guardado está a salvo. Inténtalo de nuevo en un momento.",
  },
  retry: { en: "Try again", es: "Reintentar" },
} satisfies Messages;

export const answering = {
  submit: { en: "Submit answer", es: "Enviar respuesta" },
  submitting: { en: "Submitting…", es: "Enviando…" },
  submitAnyway: { en: "Submit anyway", es: "Enviar de todos modos" },
  gaps: {
    en: "{count, plural, one {One part is} other {# parts are}} not finished. Submitting now uses a try.",
    es: "{count, plural, one {Queda un apartado} other {Quedan # apartados}} sin terminar. Si envías ahora, gastas un intento.",
  },
  triesLeft: {
    en: "{count, plural, one {# try left} other {# tries left}}",
    es: "{count, plural, one {Queda # intento} other {Quedan # intentos}}",
  },
  repeated: {
    en: "You have already submitted this very answer. No try was used.",
    es: "Ya habías enviado esta misma respuesta. No has gastado ningún intento.",
  },
  unmarked: {
    en: "Your answer is stored, but a fault kept it from being marked. No try was used, and your instructor can see it.",
    es: "Tu respuesta está guardada, pero un fallo ha impedido corregirla. No has gastado ningún intento y tu docente puede verla.",
  },
  unreachable: {
    en: "The server did not answer, so this may not have been submitted. Submit again: the same answer never costs two tries.",
    es: "El servidor no ha respondido, así que puede que no se haya enviado. Envíala de nuevo: la misma respuesta nunca gasta dos intentos.",
  },
  untouched: { en: "Drafts save themselves", es: "El borrador se guarda solo" },
  saving: { en: "Saving…", es: "Guardando…" },
  saved: { en: "Draft saved", es: "Borrador guardado" },
  notSaved: { en: "Not saved", es: "Sin guardar" },
  offline: {
    en: "The server cannot be reached. Your work is kept in this browser and will be sent as soon as it can be.",
    es: "No hay conexión con el servidor. Tu trabajo se conserva en este navegador y se enviará en cuanto sea posible.",
  },
  conflict: {
    en: "This answer was changed in another tab or on another device. Which do you want to keep?",
    es: "Esta respuesta se ha cambiado en otra pestaña o en otro dispositivo. ¿Cuál quieres conservar?",
  },
  "keep-theirs": { en: "Load the other one", es: "Cargar la otra" },
  "keep-mine": { en: "Keep this one", es: "Conservar esta" },
  offlineUnkept: {
    en: "The server cannot be reached, and this browser cannot store your work. Keep this page open until it is saved.",
    es: "No hay conexión con el servidor y este navegador no puede conservar tu trabajo. Deja esta página abierta hasta que se guarde.",
  },
  savedOnly: { en: "Draft saved, not submitted", es: "Borrador guardado, sin enviar" },
  edited: {
    en: "You have changed your answer since try {number}. The changes earn nothing until you submit them.",
    es: "Has cambiado tu respuesta desde el intento {number}. Los cambios no puntúan hasta que los envíes.",
  },
  closedNow: {
    en: "The time for answering has ended. If you have been given more, reload the page.",
    es: "El plazo para responder ha terminado. Si te han dado más tiempo, recarga la página.",
  },
  unsentTitle: {
    en: "This browser has work that never reached the server",
    es: "Este navegador tiene trabajo que no llegó al servidor",
  },
  unsentPlace: { en: "{title}, question {position}", es: "{title}, pregunta {position}" },
  "unsent-open": {
    en: "There is still time: open the question, and it is sent.",
    es: "Aún estás a tiempo: abre la pregunta y se enviará.",
  },
  "unsent-late": {
    en: "It has not been marked. Tell your instructor: if they give you more time, open the question again in this browser and it is sent. Do not look at a solution before then.",
    es: "No se ha corregido. Avisa a tu docente: si te da más tiempo, vuelve a abrir la pregunta en este navegador y se enviará. No mires ninguna solución hasta entonces.",
  },
  "unsent-lost": {
    en: "It has not been marked, and the problem takes no more answers. You can still show it to your instructor, or appeal.",
    es: "No se ha corregido y el problema ya no admite respuestas. Aún puedes enseñárselo a tu docente o reclamar.",
  },
  discard: { en: "Discard it", es: "Descartarlo" },
  discardConfirm: {
    en: "Discard this work? There is no other copy.",
    es: "¿Descartar este trabajo? No hay ninguna otra copia.",
  },
} satisfies Messages;
