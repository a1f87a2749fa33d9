import type { Features } from "../../../kind.ts";

export function features(): Features {
  return {};
}
