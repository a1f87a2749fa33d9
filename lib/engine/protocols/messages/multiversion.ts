import type { Messages } from "../../../language/locales.ts";

export const multiversion = {
  takes: {
    en: "The newest version of {item} written at or before TS({tx}) = {ts} is {version}.",
    es: "La versión más reciente de {item} escrita no después de TS({tx}) = {ts} es {version}.",
  },
  created: {
    en: "TS({tx}) = {ts} ≥ {rt} = {readTs}: no younger transaction has read it, so {tx} makes the version {created}, with both timestamps at {ts}.",
    es: "TS({tx}) = {ts} ≥ {rt} = {readTs}: ninguna transacción más joven la ha leído, así que {tx} crea la versión {created}, con las dos marcas de tiempo en {ts}.",
  },
  overwritten: {
    en: "That is {tx}’s own version and no younger transaction has read it, so {tx} overwrites it.",
    es: "Es la versión de la propia {tx} y ninguna transacción más joven la ha leído, así que {tx} la sobrescribe.",
  },
  "read-by-younger": {
    en: "TS({tx}) = {ts} < {rt} = {readTs}: a younger transaction has read that version and should have seen this write, which comes too late.",
    es: "TS({tx}) = {ts} < {rt} = {readTs}: una transacción más joven ha leído esa versión y debería haber visto esta escritura, que llega tarde.",
  },
  "late-version": {
    en: "{newest} is newer than TS({tx}) = {ts}, and these rules allow no write behind the newest version.",
    es: "{newest} es posterior a TS({tx}) = {ts}, y estas reglas no permiten escribir por detrás de la versión más reciente.",
  },
  uncommitted: {
    en: "{writer} wrote it and has not committed: the read would be dirty.",
    es: "La escribió {writer}, que no ha confirmado: sería una lectura sucia.",
  },
  "versions-removed": {
    en: "{tx}’s {count, plural, one {version of {items} is} other {versions of {items} are}} removed.",
    es: "{count, plural, one {Se elimina la versión} other {Se eliminan las versiones}} de {items} que creó {tx}.",
  },
  collect: {
    en: "{count, plural, one {The version} other {The versions}} {spare} may be collected: {keeper} is newer, is committed, and is visible even to the oldest transaction still to end (TS = {oldest}).",
    es: "{count, plural, one {Se puede} other {Se pueden}} eliminar {spare}: {keeper} es posterior, está confirmada y es visible incluso para la transacción más antigua que queda por terminar (TS = {oldest}).",
  },
  "collect-idle": {
    en: "{count, plural, one {The version} other {The versions}} {spare} may be collected: {keeper} is newer and committed, and every transaction has ended.",
    es: "{count, plural, one {Se puede} other {Se pueden}} eliminar {spare}: {keeper} es posterior y está confirmada, y todas las transacciones han terminado.",
  },

  versions: { en: "Versions", es: "Versiones" },
  writer: { en: "Written by", es: "Escrita por" },
  "version-committed": { en: "committed", es: "confirmada" },
  "version-uncommitted": { en: "not committed", es: "sin confirmar" },
  "version-absent": { en: "the item is absent", es: "el elemento no existe" },
  "version-collectable": { en: "may be collected", es: "se puede eliminar" },
} satisfies Messages;
