import { common } from "../../../language/common.ts";
import { sayFrom } from "../../../language/message.ts";
import { presets } from "./presets.ts";

export const say = sayFrom({ presets, common });
