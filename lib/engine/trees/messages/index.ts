import { sayFrom } from "../../../language/message.ts";
import { locking } from "../../protocols/messages/locking.ts";
import { btree } from "./btree.ts";
import { granularity } from "./granularity.ts";
import { input } from "./input.ts";
import { tree } from "./tree.ts";
import { walk } from "./walk.ts";

export const say = sayFrom({ btree, granularity, input, locking, tree, walk });
