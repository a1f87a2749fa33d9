import { sayFrom } from "../../../language/message.ts";
import { labProtocol } from "./protocols.ts";
import { labReport } from "./report.ts";

export const say = sayFrom({ labProtocol, labReport });
export type MessageKey = Parameters<typeof say>[0];
