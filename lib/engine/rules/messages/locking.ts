import type { Messages } from "../../../language/locales.ts";

export const lockingSwitches = {
  release: { en: "Locks are released", es: "Los bloqueos se liberan" },
  "release-end": { en: "At the end (rigorous)", es: "Al final (riguroso)" },
  "release-shared-early": { en: "Shared ones early (strict)", es: "Los compartidos antes (estricto)" },
  "release-early": { en: "As early as possible (basic)", es: "Lo antes posible (básico)" },
  acquire: { en: "Locks are taken", es: "Los bloqueos se adquieren" },
  "acquire-on-use": { en: "When needed", es: "Cuando se necesitan" },
  "acquire-upfront": { en: "All at the start (conservative)", es: "Todos al inicio (conservador)" },
  grant: { en: "A compatible request is granted", es: "Una solicitud compatible se concede" },
  "grant-fifo": { en: "Only if nobody waits ahead", es: "Solo si nadie espera delante" },
  "grant-compatible": { en: "Even past those waiting", es: "Aunque otras esperen" },
  upgrade: { en: "A waiting upgrade queues", es: "Una conversión en espera se coloca" },
  "upgrade-front": { en: "At the front", es: "Al principio de la cola" },
  "upgrade-back": { en: "At the back", es: "Al final de la cola" },
  sharedAfterUpdate: {
    en: "A shared lock may join an update lock",
    es: "Un bloqueo compartido puede sumarse a uno de actualización",
  },
  waitsFor: { en: "The waits-for graph has edges to", es: "El grafo de espera tiene arcos hacia" },
  "waitsFor-all": { en: "Holders and waiters ahead", es: "Poseedoras y quienes esperan delante" },
  "waitsFor-holders": { en: "Holders only", es: "Solo las poseedoras" },
} satisfies Messages;
