/* Who may import whom at run time. docs/architecture.md gives the reasons, and a test keeps the two alike. */

/** From the top down. A folder imports only those below it, and so do the folders inside it, where they are listed. */
export const LAYERS = {
  host: ["cli", "server", "demo", "backup", "build", "site", "postgres", "system"],
  study: ["quiz", "lab", "playground", "practice"],
  people: ["personal-data", "lms", "identities", "rosters", "courses", "accounts"],
  coursework: [
    "editor",
    "statistics",
    "paper",
    "progress",
    "written",
    "assignments",
    "grades",
    "attempts",
    "questions",
    "terms",
  ],
  access: null,
  formats: null,
  platform: null,
  api: null,
  exercises: null,
  engine: [
    "lab",
    "recovery",
    "trees",
    "nested",
    "sql",
    "isolation",
    "analysis",
    "protocols",
    "schedule",
    "rules",
  ],
  language: null,
  browser: null,
};

export const PURE_LAYERS = ["api", "exercises", "engine", "language", "browser"];

/** Packages that only compute. A pure layer may use no other. */
const PURE_PACKAGES =
  /^(zod|pure-rand|lru\.min|@formatjs\/icu-messageformat-parser|pgsql-ast-parser|katex|mdast-util-[a-z-]+|micromark-extension-[a-z-]+)(\/|$)/;
const DATABASE = /^(lib\/platform\/database\/|pg($|[-/])|@prisma\/)/;
const FRAMEWORK = /^(next|react|server-only)($|[-/])/;

/** The two places where `lib` meets Next: one starts it, and one reads its session cookie for the direct routes. */
const FRAMEWORK_DOORS = {
  "lib/host/server/application.ts": "next",
  "lib/access/session.ts": "next-auth/jwt",
};

const isOurs = (path) => /^(app|lib|scripts|tests|dist|\.\.)\//.test(path);

function placeOf(path) {
  const [, layer, ...rest] = path.split("/");
  return { layer, folder: rest.length > 1 ? rest[0] : undefined };
}

/** Why a file of `lib` may not be where it is, if it may not. */
export function whyMisplaced(file) {
  if (!file.startsWith("lib/")) return undefined;
  const { layer, folder } = placeOf(file);
  if (!Object.hasOwn(LAYERS, layer)) return `lib/${layer} is not one of the layers.`;
  if (folder && LAYERS[layer] && !LAYERS[layer].includes(folder))
    return `Give lib/${layer}/${folder} its place in scripts/layers/layers.js.`;
  return undefined;
}

function whyUpward(file, target) {
  const from = placeOf(file);
  const to = placeOf(target);
  const isAbove = (order, one, other) => order.indexOf(one) < order.indexOf(other);
  if (isAbove(Object.keys(LAYERS), to.layer, from.layer))
    return `lib/${to.layer} is above lib/${from.layer}.`;
  const folders = from.layer === to.layer && from.folder && to.folder && LAYERS[from.layer];
  if (folders && isAbove(folders, to.folder, from.folder))
    return `In lib/${from.layer}, ${to.folder} is above ${from.folder}.`;
  return undefined;
}

function whyNotInLib(file, target) {
  const { layer } = placeOf(file);
  if (isOurs(target) && !target.startsWith("lib/")) return "lib imports nothing from above it.";
  if (FRAMEWORK.test(target) && FRAMEWORK_DOORS[file] !== target) return "Only app/ knows Next and React.";
  if (layer === "formats" && DATABASE.test(target))
    return "A format is read or written without the database.";
  if (isOurs(target)) return whyUpward(file, target);
  if (PURE_LAYERS.includes(layer) && !PURE_PACKAGES.test(target)) return `lib/${layer} is pure.`;
  return undefined;
}

function whyNotInApp(file, target) {
  if (DATABASE.test(target)) return "A page or a route reaches the database only through a use case.";
  if (file.includes("/_components/") && /^lib\/(engine|exercises|api)\//.test(target))
    return "A component is given what it shows, and sees the engine and the exercises as types only.";
  return undefined;
}

/** Why `file` may not import `target`, if it may not. Both are paths from the project's root, or a package's name. */
export const whyForbidden = (file, target) =>
  file.startsWith("app/") ? whyNotInApp(file, target) : whyNotInLib(file, target);

export const isServerOnly = (target) =>
  target === "server-only" ||
  target.startsWith("app/_server/") ||
  (target.startsWith("lib/") && !target.startsWith("lib/browser/"));
