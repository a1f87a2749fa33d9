import type { Messages } from "../../../language/locales.ts";

export const timestampSwitches = {
  thomas: { en: "Thomas’s write rule", es: "Regla de escritura de Thomas" },
  uncommitted: {
    en: "Uncommitted writes under timestamps",
    es: "Escrituras sin confirmar con marcas de tiempo",
  },
  "uncommitted-allow": { en: "Nobody waits", es: "Nadie espera" },
  "uncommitted-commit-bit": { en: "Commit bit", es: "Bit de confirmación" },
  "uncommitted-strict": {
    en: "Reads and writes wait (strict)",
    es: "Esperan lecturas y escrituras (estricto)",
  },
  "uncommitted-buffered": { en: "Installed at commit", es: "Se aplican al confirmar" },
  lateVersion: {
    en: "A write older than the newest version",
    es: "Una escritura anterior a la versión más reciente",
  },
  "lateVersion-insert": { en: "Is inserted", es: "Se intercala" },
  "lateVersion-reject": { en: "Is rejected", es: "Se rechaza" },
  validation: { en: "Validation", es: "Validación" },
  "validation-overlap": {
    en: "Backward, write phases may overlap",
    es: "Hacia atrás, con fases de escritura solapadas",
  },
  "validation-serial": { en: "Backward, serial", es: "Hacia atrás, en serie" },
  "validation-forward": { en: "Forward", es: "Hacia delante" },
  "validation-die": { en: "Readers fail at their validation", es: "Los lectores fallan al validar" },
  "validation-kill": { en: "Readers are aborted at once", es: "Los lectores se abortan de inmediato" },
} satisfies Messages;
