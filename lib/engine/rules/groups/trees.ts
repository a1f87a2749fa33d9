import { treeSwitches } from "../messages/trees.ts";
import { switchGroup } from "../switch-set.ts";

/** The tree protocol and B+ trees. */
export const TREE_GROUP = switchGroup({
  values: {
    treeUnlock: ["any-time", "end"],
    btreeDescent: ["exclusive", "shared"],
  },
  words: treeSwitches,
  presets: {},
});
