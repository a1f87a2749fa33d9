import type { Messages } from "../../../language/locales.ts";

export const exerciseCommands = {
  kinds: { en: "list the kinds of exercise", es: "enumera los tipos de ejercicio" },
  next: {
    en: "To see one: interleave generate --kind serializability",
    es: "Para ver uno: interleave generate --kind serializability",
  },
  generate: { en: "generate exercises of one kind", es: "genera ejercicios de un tipo" },
  kind: {
    en: "the kind of exercise; “interleave kinds” lists them",
    es: "el tipo de ejercicio; «interleave kinds» los enumera",
  },
  difficulty: { en: "easy, medium (the default) or hard", es: "easy, medium (por defecto) o hard" },
  count: { en: "how many variants; 1 by default", es: "cuántas variantes; 1 por defecto" },
  seed: {
    en: "the same seed gives the same variants; without it, a random one is chosen and shown",
    es: "la misma semilla da las mismas variantes; si falta, se elige una al azar y se muestra",
  },
  option: {
    en: "fix one of the kind’s own options; may be repeated",
    es: "fija una de las opciones propias del tipo; se puede repetir",
  },
  answers: { en: "add each variant’s solution", es: "añade la solución de cada variante" },
  json: { en: "print each variant as a line of JSON", es: "muestra cada variante como una línea de JSON" },

  title: { en: "{title}: variant {number}, seed {seed}", es: "{title}: variante {number}, semilla {seed}" },
  rules: { en: "Rules:", es: "Reglas:" },
  onlyIf: {
    en: "Only if you answered “{answer}” to part {number}.",
    es: "Solo si has respondido «{answer}» en el apartado {number}.",
  },
  solution: { en: "Solution", es: "Solución" },
  noEdges: { en: "no edges", es: "sin arcos" },
} satisfies Messages;
