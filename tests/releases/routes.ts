import { PAGES, ROUTES } from "../e2e/guards/addresses.ts";

/** Every page and route. guards.spec.ts holds these two lists to what the site really serves. */
export const servedRoutes = () =>
  [...Object.keys(PAGES).map((page) => `GET ${page}`), ...Object.keys(ROUTES)]
    .map((route) => route.replace(/\[.*?\]/g, "[]"))
    .sort();
