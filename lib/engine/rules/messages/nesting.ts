import type { Messages } from "../../../language/locales.ts";

export const nestingSwitches = {
  nestedReads: { en: "A subtransaction may read if", es: "Una subtransacción puede leer si" },
  "nestedReads-shared": {
    en: "Every exclusive holder is an ancestor",
    es: "Toda poseedora exclusiva es antecesora",
  },
  "nestedReads-ancestors": { en: "Every holder is an ancestor", es: "Toda poseedora es antecesora" },
  nesting: { en: "Nesting", es: "Anidamiento" },
  "nesting-closed": { en: "Closed", es: "Cerrado" },
  "nesting-open": { en: "Open", es: "Abierto" },
  abortedLocks: { en: "The locks of an aborted child", es: "Los bloqueos de una hija abortada" },
  "abortedLocks-released": { en: "Are released", es: "Se liberan" },
  "abortedLocks-inherited": { en: "Pass to its parent", es: "Pasan al padre" },
} satisfies Messages;
