import { sayFrom } from "../../../language/message.ts";
import { analysis } from "../../analysis/messages/analysis.ts";
import { locking } from "../../protocols/messages/locking.ts";
import { run } from "../../protocols/messages/run.ts";
import { input } from "./input.ts";
import { monitor } from "./monitor.ts";
import { nested } from "./nested.ts";

export const say = sayFrom({ analysis, input, locking, monitor, nested, run });
