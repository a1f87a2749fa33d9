import type { Messages } from "../../../language/locales.ts";

export const timestamp = {
  of: { en: "TS({tx})", es: "TS({tx})" },
  equation: { en: "{name} = {value}", es: "{name} = {value}" },
  becomes: { en: "{name} becomes {value}.", es: "{name} pasa a {value}." },
  stays: { en: "{name} stays at {value}.", es: "{name} sigue en {value}." },
  read: {
    en: "{ts} ≥ {wt}: no younger transaction has written {item}, so the read is allowed.",
    es: "{ts} ≥ {wt}: ninguna transacción más joven ha escrito {item}, así que se permite la lectura.",
  },
  written: {
    en: "{ts} ≥ {rt} and {ts} ≥ {wt}: no younger transaction has read or written {item}, so the write is allowed.",
    es: "{ts} ≥ {rt} y {ts} ≥ {wt}: ninguna transacción más joven ha leído ni escrito {item}, así que se permite la escritura.",
  },
  "read-too-late": {
    en: "{ts} < {wt}: a younger transaction has already written {item}, so the read comes too late.",
    es: "{ts} < {wt}: una transacción más joven ya ha escrito {item}, así que la lectura llega tarde.",
  },
  "write-too-late": {
    en: "{ts} < {rt}: a younger transaction has already read {item} and should have seen this write, which comes too late.",
    es: "{ts} < {rt}: una transacción más joven ya ha leído {item} y debería haber visto esta escritura, que llega tarde.",
  },
  obsolete: {
    en: "{ts} < {wt}: a younger transaction has already written {item}, so this write is obsolete.",
    es: "{ts} < {wt}: una transacción más joven ya ha escrito {item}, así que esta escritura es obsoleta.",
  },
  "thomas-off": {
    en: "Without Thomas’s write rule, an obsolete write is rejected.",
    es: "Sin la regla de escritura de Thomas, una escritura obsoleta se rechaza.",
  },
  "thomas-excluded": {
    en: "Thomas’s write rule never ignores an insert or a delete.",
    es: "La regla de escritura de Thomas nunca ignora una inserción ni un borrado.",
  },
  ignored: {
    en: "{ts} ≥ {rt}, but {ts} < {wt}: no younger transaction has read {item}, and one has already overwritten it. By Thomas’s write rule the write is ignored and {tx} goes on.",
    es: "{ts} ≥ {rt}, pero {ts} < {wt}: ninguna transacción más joven ha leído {item}, y una ya lo ha sobrescrito. Por la regla de escritura de Thomas, la escritura se ignora y {tx} continúa.",
  },
  "uncommitted-read": {
    en: "{ts} ≥ {wt}, so the read is in time. But {writer} wrote {item} and has not committed: the read would be dirty.",
    es: "{ts} ≥ {wt}, así que la lectura llega a tiempo. Pero {writer} escribió {item} y no ha confirmado: sería una lectura sucia.",
  },
  "uncommitted-write": {
    en: "{ts} ≥ {rt} and {ts} ≥ {wt}, so the write is in time. But {writer} wrote {item} and has not committed, and strict ordering overwrites only committed values.",
    es: "{ts} ≥ {rt} y {ts} ≥ {wt}, así que la escritura llega a tiempo. Pero {writer} escribió {item} y no ha confirmado, y la ordenación estricta solo sobrescribe valores confirmados.",
  },
  "uncommitted-ignored-write": {
    en: "{ts} < {wt}, so Thomas’s write rule would ignore the write. But {writer}, which wrote {item}, has not committed; if it aborts, this write is needed after all.",
    es: "{ts} < {wt}, así que la regla de escritura de Thomas ignoraría la escritura. Pero {writer}, que escribió {item}, no ha confirmado; si aborta, esta escritura sí hará falta.",
  },
  "bits-set": {
    en: "The commit {count, plural, one {bit of {items} becomes} other {bits of {items} become}} true.",
    es: "{count, plural, one {El bit de confirmación de {items} pasa} other {Los bits de confirmación de {items} pasan}} a verdadero.",
  },
  "stamps-kept": {
    en: "Its {count, plural, one {write of {items} is} other {writes of {items} are}} undone, but the timestamps stay as they are.",
    es: "{count, plural, one {Su escritura de {items} se deshace} other {Sus escrituras de {items} se deshacen}}, pero las marcas de tiempo no cambian.",
  },
  restored: {
    en: "{name} goes back to {value}, that of the newest write that survives.",
    es: "{name} vuelve a {value}, la marca de la escritura más reciente que sigue en pie.",
  },

  stamps: { en: "Timestamps of the items", es: "Marcas de tiempo de los elementos" },
  isCommitted: { en: "Committed", es: "Confirmado" },
} satisfies Messages;
