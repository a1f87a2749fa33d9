import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const FRAMEWORKS = "^(next|react|pg|@prisma|node:)";
const USE_CASES = "host|study|people|coursework|access|formats|platform";

/** Forbids imports of the named folders. Type imports pass where `types` is set, as they leave no code. */
const folders = (names, { types = false } = {}) => ({
  regex: `^(\\.\\./|@/(lib/)?)+(${names})/`,
  allowTypeImports: types,
  message: "Imports run one way: see docs/architecture.md.",
});

const restrict = (...patterns) => ({ "@typescript-eslint/no-restricted-imports": ["error", { patterns }] });

const pure = (...patterns) => ({
  ...restrict({ regex: FRAMEWORKS, message: "This layer is pure." }, ...patterns),
  "no-restricted-globals": ["error", "Date", "performance", "process", "fetch", "Intl"],
  "no-restricted-properties": ["error", { object: "Math", property: "random" }],
});

export default defineConfig(
  globalIgnores([
    "**/.next",
    "dist",
    "**/generated",
    "test-results",
    "interleave-data",
    ".dev-data",
    "**/next-env.d.ts",
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "max-lines": ["error", { max: 400, skipBlankLines: true }],
    },
  },
  {
    files: ["app/**/*.{ts,tsx}", "lib/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  { files: ["app/**/*.{ts,tsx}"], ...reactHooks.configs.flat.recommended },
  { files: ["lib/**/*.ts"], rules: restrict(folders("app")) },
  { files: ["lib/engine/**"], rules: pure(folders(`app|api|exercises|${USE_CASES}`)) },
  { files: ["lib/exercises/**"], rules: pure(folders(`app|api|${USE_CASES}`)) },
  {
    // Components may end up in a browser, so they see the engine and the answer keys as types only.
    files: ["app/**/_components/**"],
    rules: restrict(folders("engine|exercises|api", { types: true })),
  },
);
