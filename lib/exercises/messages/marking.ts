import type { Messages } from "../../language/locales.ts";

export const marking = {
  notANumber: { en: "“{text}” is not a number.", es: "«{text}» no es un número." },
  blank: {
    en: "There is nothing to mark yet. Answer at least one part. No try was used.",
    es: "Aún no hay nada que corregir. Responde al menos un apartado. No has gastado ningún intento.",
  },
  malformed: {
    en: "That answer does not fit this question. Reload the page and check it. No try was used.",
    es: "Esa respuesta no encaja con esta pregunta. Recarga la página y revísala. No has gastado ningún intento.",
  },
  unfinished: {
    en: "{reason} Mend that part, or clear it. No try was used.",
    es: "{reason} Arregla ese apartado o bórralo. No has gastado ningún intento.",
  },
  orderUnfinished: {
    en: "Your order leaves something out.",
    es: "A tu orden le falta algo.",
  },
  cycleTooShort: {
    en: "A cycle needs at least two transactions.",
    es: "Un ciclo necesita al menos dos transacciones.",
  },
  unreadable: {
    en: "Your schedule cannot be read. {problem}",
    es: "No se puede leer tu plan. {problem}",
  },
  cellsFollowed: {
    en: "{count, plural, one {One cell is wrong but follows} other {# cells are wrong but follow}} from an earlier slip, so no more marks were lost there.",
    es: "{count, plural, one {Una celda es incorrecta, pero se deduce} other {# celdas son incorrectas, pero se deducen}} de un error anterior, así que ahí no pierdes más puntos.",
  },
  partlyFollowed: {
    en: "What follows from your own earlier work earns {share, number, percent} of its marks here, as that work has several mistakes.",
    es: "Lo que se deduce de tus respuestas anteriores vale aquí el {share, number, percent} de su nota, porque en ellas hay varios errores.",
  },
  decidingSteps: {
    en: "{count, plural, one {One mistake here is at a point that shows whether a rule is known, so it costs} other {# mistakes here are at points that show whether a rule is known, so they cost}} more than a routine slip.",
    es: "{count, plural, one {Uno de los errores está en un punto que muestra si se domina una regla, así que resta} other {# de los errores están en puntos que muestran si se domina una regla, así que restan}} más que un despiste.",
  },
  loneSlip: {
    en: "There is just one mistake here, so your other answers keep it from costing the whole part.",
    es: "Aquí solo hay un error, así que el resto de tus respuestas evita que pierdas todo el apartado.",
  },
  noSuchEdge: {
    en: "Your cycle needs the edge {edge}, which the graph does not have.",
    es: "Tu ciclo necesita el arco {edge}, que el grafo no tiene.",
  },
  againstEdge: {
    en: "Your order runs against the edge {edge}.",
    es: "Tu orden va en contra del arco {edge}.",
  },
  followsFromGraph: {
    en: "This is not true of the schedule, but it follows from the graph you drew, so it earns credit.",
    es: "Esto no se cumple en el plan, pero se deduce del grafo que dibujaste, así que puntúa.",
  },
} satisfies Messages;
