import type { Messages } from "../language/locales.ts";
import { sayFrom } from "../language/message.ts";

export const input = {
  located: { en: "Line {line}, column {column}: {problem}", es: "Línea {line}, columna {column}: {problem}" },
} satisfies Messages;

export const say = sayFrom({ input });
