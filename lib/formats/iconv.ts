import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

/** Its tables take as long to load as Node does to start, and UTF-8 needs none of them. */
export const iconv = () => createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
