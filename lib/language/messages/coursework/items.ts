import type { Messages } from "../../locales.ts";

export const items = {
  title: { en: "Item analysis", es: "Análisis de ítems" },
  help: {
    en: "On the first tries of {students, plural, one {# student} other {# students}}. A question left blank counts as 0.",
    es: "Sobre los primeros intentos de {students, plural, one {# estudiante} other {# estudiantes}}. Una pregunta en blanco cuenta como 0.",
  },
  stillOpen: {
    en: "Answers are still coming in. Questions that students have not reached look harder than they are.",
    es: "Aún llegan respuestas. Las preguntas a las que no han llegado parecen más difíciles de lo que son.",
  },
  dropped: {
    en: "Left out because dropped: {questions}.",
    es: "No se incluyen por estar anuladas: {questions}.",
  },
  facility: { en: "Facility", es: "Facilidad" },
  discrimination: { en: "Discrimination", es: "Discriminación" },
  efficiency: { en: "Discriminative efficiency", es: "Eficiencia discriminativa" },
  alpha: { en: "Cronbach’s α", es: "α de Cronbach" },
} satisfies Messages;

export const reading = {
  fewStudents: {
    en: "Too few students have answered to work this out.",
    es: "Han respondido muy pocos estudiantes para calcularlo.",
  },
  oneItem: {
    en: "It takes at least two questions to work this out.",
    es: "Hacen falta al menos dos preguntas para calcularlo.",
  },
  sameMark: {
    en: "Everyone got the same mark, so it tells nobody apart.",
    es: "Todos sacaron la misma nota, así que no distingue a nadie.",
  },
  sameRest: {
    en: "Everyone scored alike on the other questions, so there is nothing to compare with.",
    es: "Todos puntuaron igual en las demás preguntas, así que no hay con qué comparar.",
  },
  sameTotal: {
    en: "Everyone has the same total, so it cannot be worked out.",
    es: "Todos tienen el mismo total, así que no se puede calcular.",
  },
  tooFewToJudge: {
    en: "With under ten students, this is too unsteady to judge by.",
    es: "Con menos de diez estudiantes, es demasiado inestable para juzgar.",
  },
  veryEasy: { en: "Very easy: nearly everyone has this.", es: "Muy fácil: casi todos lo dominan." },
  easy: { en: "Fairly easy for this class.", es: "Bastante fácil para esta clase." },
  aboutRight: { en: "Neither easy nor hard.", es: "Ni fácil ni difícil." },
  hard: { en: "Hard for this class.", es: "Difícil para esta clase." },
  veryHard: {
    en: "Very hard: teach it again, or check its rules.",
    es: "Muy difícil: vuelve a explicarlo o revisa sus reglas.",
  },
  separatesWell: {
    en: "Tells stronger from weaker students well.",
    es: "Distingue bien a quienes saben más de quienes saben menos.",
  },
  separates: {
    en: "Stronger students tend to do better on it.",
    es: "Quienes saben más suelen hacerla mejor.",
  },
  separatesLittle: {
    en: "Says little about who is strong on the rest.",
    es: "Dice poco sobre quién va bien en el resto.",
  },
  backwards: {
    en: "Stronger students did worse on it: read their answers.",
    es: "Quienes saben más la hicieron peor: lee sus respuestas.",
  },
  efficient: {
    en: "Separates at least half as well as its difficulty allows.",
    es: "Distingue al menos la mitad de lo que permite su dificultad.",
  },
  inefficient: {
    en: "Separates less than half as well as its difficulty allows.",
    es: "Distingue menos de la mitad de lo que permite su dificultad.",
  },
  counterproductive: { en: "Works against the other questions.", es: "Va en contra de las demás preguntas." },
  consistent: {
    en: "The questions agree on who is strong, so the total can be relied on.",
    es: "Las preguntas coinciden en quién va bien, así que el total es fiable.",
  },
  fairlyConsistent: {
    en: "The questions mostly agree on who is strong. A few more would make the total steadier.",
    es: "Las preguntas coinciden bastante en quién va bien. Con algunas más, el total sería más estable.",
  },
  inconsistent: {
    en: "The questions are few or test different things, so the total is only a rough guide.",
    es: "Las preguntas son pocas o evalúan cosas distintas, así que el total es solo orientativo.",
  },
} satisfies Messages;

export const fairness = {
  title: { en: "Were the variants fair?", es: "¿Fueron justas las variantes?" },
  help: {
    en: "Each student drew their own problem. These are the mean first-try marks by what set the problems apart.",
    es: "Cada estudiante recibió su propio problema. Estas son las notas medias del primer intento según lo que los diferenciaba.",
  },
  uneven: { en: "Uneven", es: "Desiguales" },
  unevenHelp: {
    en: "Some students drew a harder problem, by more than chance explains. Consider another try, or dropping the question.",
    es: "A algunos les tocó un problema más difícil, más de lo que explica el azar. Plantéate dar otro intento o anular la pregunta.",
  },
  even: { en: "No sign of unfairness", es: "Sin indicios de injusticia" },
  evenHelp: {
    en: "The gaps are small, or could be chance. In a small class only a very large gap can be told from chance.",
    es: "Las diferencias son pequeñas o podrían deberse al azar. En una clase pequeña solo una diferencia muy grande se distingue del azar.",
  },
  tooFew: { en: "Too few to tell", es: "Muy pocos para saberlo" },
  tooFewHelp: {
    en: "A comparison takes five students on each side.",
    es: "Para comparar hacen falta cinco estudiantes en cada lado.",
  },
  alike: { en: "All alike", es: "Todas equivalentes" },
  alikeHelp: {
    en: "The problems did not differ in any measured feature.",
    es: "Los problemas no diferían en ningún rasgo medido.",
  },
  yes: { en: "Yes", es: "Sí" },
  no: { en: "No", es: "No" },
  none: { en: "None", es: "Ninguno" },
} satisfies Messages;

/** What sets one variant apart from another, under the name that its kind gives it. */
