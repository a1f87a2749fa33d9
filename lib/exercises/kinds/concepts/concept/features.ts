import type { Features } from "../../../kind.ts";

export const featureNames = {};

export function features(): Features<typeof featureNames> {
  return {};
}
