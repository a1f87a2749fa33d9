import { common } from "../../../language/common.ts";
import { sayFrom } from "../../../language/message.ts";
import { input } from "./input.ts";
import { locking } from "./locking.ts";
import { multiversion } from "./multiversion.ts";
import { run } from "./run.ts";
import { step } from "./step.ts";
import { timestamp } from "./timestamp.ts";
import { validation } from "./validation.ts";

export const say = sayFrom({ common, input, locking, multiversion, run, step, timestamp, validation });
