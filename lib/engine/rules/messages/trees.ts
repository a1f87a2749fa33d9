import type { Messages } from "../../../language/locales.ts";

export const treeSwitches = {
  treeUnlock: {
    en: "Under the tree protocol, locks are released",
    es: "En el protocolo de árbol, los bloqueos se liberan",
  },
  "treeUnlock-any-time": { en: "At any time", es: "En cualquier momento" },
  "treeUnlock-end": { en: "Only at the end", es: "Solo al final" },
  btreeDescent: {
    en: "An update goes down a B+ tree with",
    es: "Una actualización baja por un árbol B+ con",
  },
  "btreeDescent-exclusive": { en: "Exclusive locks", es: "Bloqueos exclusivos" },
  "btreeDescent-shared": {
    en: "Shared locks, upgraded if needed",
    es: "Bloqueos compartidos, convertidos si hace falta",
  },
} satisfies Messages;
