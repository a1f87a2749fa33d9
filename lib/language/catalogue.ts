import { sayFrom, translationsIn, type KeyIn } from "./message.ts";
import * as namespaces from "./messages/index.ts";

/* The site's own words: pages, refusals and mail. The engine's and each kind's lie beside their subject. */

export type Namespaces = typeof namespaces;
export type MessageKey = KeyIn<Namespaces>;

export const say = sayFrom(namespaces);

export const isMessageKey = (key: string): key is MessageKey => translationsIn(namespaces, key) !== undefined;
