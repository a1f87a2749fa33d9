import { sayFrom } from "../../../language/message.ts";

export const say = sayFrom({});
