import type { Messages } from "../../locales.ts";

export const paper = {
  tab: { en: "Paper and Moodle", es: "Papel y Moodle" },
  title: { en: "Print", es: "Imprimir" },
  intro: {
    en: "Every version has problems of its own, and a code that its key repeats.",
    es: "Cada versión tiene sus propios problemas y un código que se repite en su solucionario.",
  },
  versions: { en: "Number of versions", es: "Número de versiones" },
  papers: { en: "Papers", es: "Enunciados" },
  key: { en: "Answer key", es: "Solucionario" },
  "worked-key": { en: "Answer key with worked solutions", es: "Solucionario con soluciones paso a paso" },
  open: { en: "Open to print", es: "Abrir para imprimir" },
  print: { en: "Print", es: "Imprimir" },
  making: { en: "Making the versions", es: "Creando las versiones" },
  made: { en: "The versions are made and stored.", es: "Las versiones ya están creadas y guardadas." },
  downloadMade: { en: "Download the file", es: "Descargar el archivo" },
  backToSet: { en: "Back to the set", es: "Volver a las versiones" },
  drawing: { en: "Laying out the pages…", es: "Preparando las páginas…" },
  newSet: { en: "Start a new set", es: "Empezar un lote nuevo" },
  unstored: { en: "New set", es: "Lote nuevo" },
  unstoredHelp: {
    en: "It is stored with its problems once you open or download anything of it.",
    es: "Se guarda con sus problemas en cuanto abras o descargues algo de él.",
  },
  storedSet: { en: "Set of", es: "Lote del" },
  storedHelp: {
    en: "These versions are stored, and stay as they are. Asking for more adds to them.",
    es: "Estas versiones están guardadas y no cambian. Si pides más, se añaden.",
  },
  outdated: {
    en: "The questions or the course’s rules have changed since. This set keeps the problems that it had; start a new one for the present ones.",
    es: "Las preguntas o las reglas del curso han cambiado después. Este lote conserva los problemas que tenía; empieza uno nuevo para usar las actuales.",
  },
  sets: { en: "Stored sets", es: "Lotes guardados" },
  shown: { en: "Shown above", es: "Es el de arriba" },
  older: { en: "Older questions", es: "Preguntas anteriores" },
  code: {
    en: "Find a key by the code on its paper",
    es: "Buscar un solucionario por el código de su enunciado",
  },
  find: { en: "Find", es: "Buscar" },
  noSuchCode: {
    en: "No paper of this course has that code. It has six characters, in brackets at the head of every page.",
    es: "Ningún enunciado de este curso tiene ese código. Tiene seis caracteres y va entre paréntesis en la cabecera de cada página.",
  },
  badCount: {
    en: "The number of versions must be a whole number from 1 to 100.",
    es: "El número de versiones debe ser un entero entre 1 y 100.",
  },
  badSet: {
    en: "This address is incomplete. Open the assignment’s “Paper and Moodle” tab again.",
    es: "Esta dirección está incompleta. Vuelve a abrir la pestaña «Papel y Moodle» de la tarea.",
  },
  tooMany: {
    en: "Versions times questions may come to {problems} at most. Make fewer versions at a time.",
    es: "El producto de versiones por preguntas no puede pasar de {problems}. Genera menos versiones cada vez.",
  },
  stamped: { en: "{title} · {stamp}", es: "{title} · {stamp}" },
  paperStamp: { en: "Version {number} ({code})", es: "Versión {number} ({code})" },
  keyStamp: { en: "Key to version {number} ({code})", es: "Solucionario de la versión {number} ({code})" },
  knownAs: {
    en: "This is question {position} of the assignment.",
    es: "Es la pregunta {position} de la tarea.",
  },
  accepted: {
    en: "{count, plural, one {The accepted answer:} other {Any of these is accepted:}}",
    es: "{count, plural, one {Respuesta aceptada:} other {Se acepta cualquiera de estas:}}",
  },
  tickNone: {
    en: "Where none applies, tick “{none}”. Left empty, it earns nothing.",
    es: "Donde no corresponda ninguna, marca «{none}». En blanco no puntúa.",
  },
  listEdges: {
    en: "Write every edge among {nodes}, or say that there is none.",
    es: "Escribe todos los arcos entre {nodes}, o indica que no hay ninguno.",
  },
  blankKey: { en: "{label}: {keys}", es: "{label}: {keys}" },
  name: { en: "Name:", es: "Nombre:" },
  question: {
    en: "{position}. {title} ({points, plural, one {# point} other {# points}})",
    es: "{position}. {title} ({points, plural, one {# punto} other {# puntos}})",
  },
  part: {
    en: "{letter}) {label} ({points, plural, one {# point} other {# points}})",
    es: "{letter}) {label} ({points, plural, one {# punto} other {# puntos}})",
  },
  onlyIf: {
    en: "Only if you answered “{option}” in {letter}).",
    es: "Solo si has respondido «{option}» en {letter}).",
  },
  box: { en: "\u00a0☐\u00a0{label}", es: "\u00a0☐\u00a0{label}" },
  tickOne: { en: "Tick one: {options}", es: "Marca una: {options}" },
  tickAny: { en: "Tick all that apply: {options}", es: "Marca todas las que correspondan: {options}" },
  "order-all": { en: "Write all of these in order: {options}.", es: "Escribe todas en orden: {options}." },
  "order-some": {
    en: "Write those you need in order, from: {options}.",
    es: "Escribe en orden las que necesites, de entre: {options}.",
  },
  "order-cycle": {
    en: "Write the cycle with arrows, from: {options}.",
    es: "Escribe el ciclo con flechas, de entre: {options}.",
  },
  place: {
    en: "Write the schedule out again, with these where they belong: {options}.",
    es: "Copia el plan colocando estas operaciones donde corresponda: {options}.",
  },
  "cell-one": { en: "{column}: write one of {options}.", es: "{column}: escribe una de estas: {options}." },
  "cell-typed": {
    en: "{column}: write the value, or a dash for “{options}”.",
    es: "{column}: escribe el valor, o un guion para «{options}».",
  },
  dashFor: { en: "Write a dash (-) for “{options}”.", es: "Escribe un guion (-) para «{options}»." },
  "cell-several": {
    en: "{column}: write all that apply of {options}.",
    es: "{column}: escribe las que correspondan de entre {options}.",
  },
  "cell-many": {
    en: "{column}: write all that apply of {options}, or a dash for none.",
    es: "{column}: escribe las que correspondan de entre {options}, o un guion si no hay ninguna.",
  },
  edges: {
    en: "{count, plural, =0 {No edges} one {One edge} other {# edges}}",
    es: "{count, plural, =0 {Sin arcos} one {Un arco} other {# arcos}}",
  },
  othersMayBeRight: {
    en: "Other answers may be right too. Check a different one against the rules, or in the playground.",
    es: "Puede haber otras respuestas correctas. Comprueba las distintas con las reglas o en el simulador.",
  },
  moodleIntro: {
    en: "The same versions as cloze questions, in a category for each question. Moodle compares answers with one key, so it gives no follow-through or diagnosis, and parts that it would mark unfairly are left out.",
    es: "Las mismas versiones como preguntas cloze, con una categoría por pregunta. Moodle compara las respuestas con una única solución, así que no arrastra errores ni diagnostica, y se omiten los apartados que corregiría de forma injusta.",
  },
  allPartsKept: { en: "every part is exported.", es: "se exportan todos los apartados." },
  somePartsKept: { en: "exported, except for these.", es: "se exporta, salvo estos apartados." },
  noPartKept: { en: "not exported.", es: "no se exporta." },
  "leftOut-several": {
    en: "“{part}” can have several right answers.",
    es: "«{part}» puede tener varias respuestas correctas.",
  },
  "leftOut-written": { en: "“{part}” is marked by staff.", es: "«{part}» lo corrige el profesorado." },
  "leftOut-dependent": {
    en: "“{part}” is asked only after a certain earlier answer.",
    es: "«{part}» solo se pregunta tras cierta respuesta anterior.",
  },
  downloadMoodle: { en: "Download for Moodle", es: "Descargar para Moodle" },
  moodleName: { en: "{title}, version {number}", es: "{title}, versión {number}" },
  tickEdges: { en: "Tick every edge of the graph.", es: "Marca todos los arcos del grafo." },
} satisfies Messages;
