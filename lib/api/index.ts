// What the HTTP routes call, with `{ limits: "http", locale }`. Bad input comes back as a refusal and is never thrown.
export { analyze } from "./analyze.ts";
export { LIMITS } from "./limits.ts";
export { isRefusal, refusalOf, type Refusal } from "./refusal.ts";
export { run } from "./run.ts";
