import type { Messages } from "../../../language/locales.ts";

export const labCommand = {
  command: {
    en: "compare protocols on one seeded workload",
    es: "compara protocolos con una misma carga aleatoria",
  },
  settingFlag: {
    en: "{label}: from {min, number} to {max, number}, or else {usual, number}",
    es: "{label}: de {min, number} a {max, number}; si no, {usual, number}",
  },
  protocolsFlag: {
    en: "the protocols to compare, apart by commas: {protocols}",
    es: "los protocolos que se comparan, separados por comas: {protocols}",
  },
  thesisFlag: {
    en: "repeat the experiment of Gama Moreno’s thesis instead",
    es: "repite en su lugar el experimento de la tesis de Gama Moreno",
  },
} satisfies Messages;
