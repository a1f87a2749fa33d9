import type { Messages } from "../../../language/locales.ts";

export const validation = {
  set: {
    en: "{count, plural, =0 {∅} other {'{'{items}'}'}}",
    es: "{count, plural, =0 {∅} other {'{'{items}'}'}}",
  },
  read: {
    en: "Reads are not checked now; they are only noted in the read set RS({tx}).",
    es: "Las lecturas no se comprueban ahora; solo se anotan en el conjunto de lectura RS({tx}).",
  },
  "kept-private": {
    en: "{item} is in the write set WS({tx}). The new value stays private until {tx} commits.",
    es: "{item} está en el conjunto de escritura WS({tx}). El nuevo valor es privado hasta que {tx} confirme.",
  },
  "reads-writes": {
    en: "{other} validated earlier and had not finished when {tx} started, so {tx} must have read nothing that it writes: RS({tx}) ∩ WS({other}) = {set}.",
    es: "{other} validó antes y no había terminado cuando {tx} empezó, así que {tx} no debe haber leído nada de lo que ella escribe: RS({tx}) ∩ WS({other}) = {set}.",
  },
  "writes-writes": {
    en: "{other} is still in its write phase, so the two must not write the same item: WS({tx}) ∩ WS({other}) = {set}.",
    es: "{other} sigue en su fase de escritura, así que no deben escribir el mismo elemento: WS({tx}) ∩ WS({other}) = {set}.",
  },
  "writes-reads": {
    en: "{other} is active and has not validated, so {tx} must write nothing that it has read: WS({tx}) ∩ RS({other}) = {set}.",
    es: "{other} está activa y no ha validado, así que {tx} no debe escribir nada de lo que ella ha leído: WS({tx}) ∩ RS({other}) = {set}.",
  },
  "reads-in-write-phase": {
    en: "{tx} read {set} after {other} had validated its writes there and before it installed them, so what {tx} read is out of date.",
    es: "{tx} leyó {set} después de que {other} validara sus escrituras ahí y antes de que las aplicara, así que lo que leyó {tx} está desfasado.",
  },
  unfinished: {
    en: "{other} validated earlier and has not finished. Under these rules it must finish before {tx} validates.",
    es: "{other} validó antes y no ha terminado. Con estas reglas debe terminar antes de que {tx} valide.",
  },
  alone: {
    en: "{rule, select, forward {No other active transaction is still to validate.} die {No commit has marked {tx}.} kill {No commit has overwritten what {tx} read.} other {No transaction that validated earlier overlaps with {tx}.}}",
    es: "{rule, select, forward {Ninguna otra transacción activa está por validar.} die {Ninguna confirmación ha marcado a {tx}.} kill {Ninguna confirmación ha sobrescrito lo que leyó {tx}.} other {Ninguna transacción validada antes se solapa con {tx}.}}",
  },
  passes: { en: "{tx} passes validation.", es: "{tx} supera la validación." },
  fails: { en: "{tx} fails validation.", es: "{tx} no supera la validación." },
  installed: {
    en: "{count, plural, =0 {It has no writes to install.} one {Its write of {items} reaches the database.} other {Its writes of {items} reach the database.}}",
    es: "{count, plural, =0 {No tiene escrituras que aplicar.} one {Su escritura de {items} llega a la base de datos.} other {Sus escrituras de {items} llegan a la base de datos.}}",
  },
  marks: {
    en: "That marks {tx}, which has already read {count, plural, one {the old value} other {the old values}} of {items}.",
    es: "Eso marca a {tx}, que ya ha leído {count, plural, one {el valor anterior} other {los valores anteriores}} de {items}.",
  },
  marked: {
    en: "{tx} is marked: it read {items} before {by} committed {count, plural, one {a new value} other {new values}}.",
    es: "{tx} está marcada: leyó {items} antes de que {by} confirmara {count, plural, one {un valor nuevo} other {valores nuevos}}.",
  },

  sets: { en: "Read and write sets", es: "Conjuntos de lectura y escritura" },
  "phase-reading": { en: "reading", es: "leyendo" },
  "phase-validated": { en: "validated", es: "validada" },
  "phase-finished": { en: "finished", es: "terminada" },
  "phase-aborted": { en: "aborted", es: "abortada" },
  isMarked: { en: "marked", es: "marcada" },
} satisfies Messages;
