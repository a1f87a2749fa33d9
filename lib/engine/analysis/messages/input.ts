import type { Messages } from "../../../language/locales.ts";

export const input = {
  tooManyEdges: {
    en: "The precedence graph has more than the limit of {limit, number} edges. Use fewer transactions on the same items.",
    es: "El grafo de precedencia supera el límite de {limit, number} arcos. Usa menos transacciones sobre los mismos elementos.",
  },
  tooManyRangeItems: {
    en: "Together, the range reads cover more than the limit of {limit, number} items. Use fewer or narrower ranges.",
    es: "Entre todas, las lecturas de rango superan el límite de {limit, number} elementos. Usa menos rangos o rangos más estrechos.",
  },
} satisfies Messages;
