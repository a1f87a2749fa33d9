import type { Messages } from "../../../language/locales.ts";

export const tree = {
  first: {
    en: "The first lock of {tx} may be on any item.",
    es: "El primer bloqueo de {tx} puede ser sobre cualquier elemento.",
  },
  "parent-is-held": {
    en: "{tx} holds {parent}, the parent of {node}.",
    es: "{tx} tiene bloqueado {parent}, el padre de {node}.",
  },
  spare: {
    en: "{tx} will not need {locks} again, so it releases that lock.",
    es: "{tx} no volverá a necesitar {locks}, así que libera ese bloqueo.",
  },
  "exclusive-only": {
    en: "The tree protocol has exclusive locks only, and {tx} asks for another mode on {node}.",
    es: "El protocolo de árbol solo tiene bloqueos exclusivos, y {tx} pide otro modo sobre {node}.",
  },
  "no-second-lock": {
    en: "{tx} has locked {node} before, and no transaction may lock an item twice.",
    es: "{tx} ya había bloqueado {node}, y ninguna transacción puede bloquear dos veces un elemento.",
  },
  "parent-never-locked": {
    en: "After its first lock, {tx} may lock {node} only while it holds the parent, {parent}, which it has not locked.",
    es: "Tras su primer bloqueo, {tx} solo puede bloquear {node} mientras tenga su padre, {parent}, que no ha bloqueado.",
  },
  "parent-released": {
    en: "After its first lock, {tx} may lock {node} only while it holds the parent, {parent}, which it has already released.",
    es: "Tras su primer bloqueo, {tx} solo puede bloquear {node} mientras tenga su padre, {parent}, que ya ha liberado.",
  },
  "root-not-first": {
    en: "After its first lock, {tx} may lock an item only while it holds the parent. {node} has none, so it could only have come first.",
    es: "Tras su primer bloqueo, {tx} solo puede bloquear un elemento mientras tenga su padre. {node} no tiene padre, así que solo podía ser el primero.",
  },
  "lock-before-use": {
    en: "{tx} uses {node} without holding a lock on it.",
    es: "{tx} usa {node} sin tenerlo bloqueado.",
  },
  "hold-to-end": {
    en: "Under these rules every lock is held to the end, so {tx} may not release {node} yet.",
    es: "Con estas reglas todos los bloqueos se mantienen hasta el final, así que {tx} aún no puede liberar {node}.",
  },
} satisfies Messages;
