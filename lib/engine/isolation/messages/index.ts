import { sayFrom } from "../../../language/message.ts";
import { anomalies } from "../../analysis/messages/anomalies.ts";
import { run } from "../../protocols/messages/run.ts";
import { input } from "./input.ts";
import { isolation } from "./isolation.ts";

export const say = sayFrom({ anomalies, input, isolation, run });
