import type { Messages } from "../../../language/locales.ts";

/** Part of the namespace `input`: what the lab refuses. */
export const labErrors = {
  labSetting: {
    en: "“{field}” must be a whole number from {min, number} to {max, number}.",
    es: "«{field}» debe ser un número entero entre {min, number} y {max, number}.",
  },
  labTooFewItems: {
    en: "A transaction of {operations} operations needs at least as many items, as it reads none twice and writes none twice. There are {items}.",
    es: "Una transacción de {operations} operaciones necesita al menos otros tantos elementos, porque no lee ni escribe ninguno dos veces. Hay {items}.",
  },
  labTooLarge: {
    en: "Transactions × operations × runs come to {size, number}, and the limit is {limit, number}. Lower one of them.",
    es: "Transacciones × operaciones × ejecuciones da {size, number}, y el límite es {limit, number}. Reduce alguno de los tres.",
  },
  labThesisFixed: {
    en: "The thesis’s experiment has its own workload and protocols, so {flag} does not go with --thesis.",
    es: "El experimento de la tesis tiene su propia carga y sus protocolos, así que {flag} no se puede usar con --thesis.",
  },
} satisfies Messages;
