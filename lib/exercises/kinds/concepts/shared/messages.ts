import type { Messages } from "../../../../language/locales.ts";
import { sayFrom } from "../../../../language/message.ts";

const verdicts = {
  ask: { en: "True or false?", es: "¿Verdadero o falso?" },
  statement: { en: "Statement", es: "Afirmación" },
  verdict: { en: "Verdict", es: "Respuesta" },
  true: { en: "True", es: "Verdadero" },
  false: { en: "False", es: "Falso" },
  equal: {
    en: "Each statement is worth the same. A wrong answer costs nothing more.",
    es: "Todas las afirmaciones valen lo mismo. Los fallos no restan.",
  },
  cancelling: {
    en: "Each statement is worth the same. A wrong answer cancels a right one, and one left blank does not. You never get less than zero.",
    es: "Todas las afirmaciones valen lo mismo. Cada fallo anula un acierto, y las que dejes en blanco no restan. Nunca obtienes menos de cero.",
  },
} satisfies Messages;

export const say = sayFrom({ verdicts });
