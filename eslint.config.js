import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { PURE_LAYERS } from "./scripts/layers/layers.js";
import { layersRule } from "./scripts/layers/rule.js";

const PLAIN_CODE = [
  {
    selector:
      "ObjectExpression > SpreadElement > ObjectExpression, ArrayExpression > SpreadElement > ArrayExpression",
    message: "Write the members out, in place of spreading a literal.",
  },
  {
    selector: "VariableDeclarator[id.type='ArrayPattern'][init.type='ArrayExpression']",
    message: "Declare one name at a time.",
  },
];

const ONE_WAY_TO_SQL = {
  selector: "MemberExpression[property.name=/^\\$(query|execute)Raw/]",
  message: "Run raw SQL through lib/platform/database/sql.ts, which parses its rows.",
};

const WHOLE_ZOD = {
  selector: "ImportDeclaration[source.value='zod'][importKind='value'] > ImportSpecifier[imported.name='z']",
  message: 'Write `import * as z from "zod"`, so that a bundle holds only what is used.',
};

export default defineConfig(
  globalIgnores([
    "**/.next",
    "dist",
    "**/generated",
    "test-results",
    "tests/releases/[0-9]*",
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
    plugins: { interleave: { rules: { layers: layersRule } } },
    rules: {
      "interleave/layers": "error",
      "no-restricted-syntax": ["error", ...PLAIN_CODE, WHOLE_ZOD, ONE_WAY_TO_SQL],
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["lib/platform/database/sql.ts", "lib/platform/database/rate-limit-store.ts"],
    rules: { "no-restricted-syntax": ["error", ...PLAIN_CODE, WHOLE_ZOD] },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  { files: ["app/**/*.{ts,tsx}"], ...reactHooks.configs.flat.recommended },
  {
    files: PURE_LAYERS.map((layer) => `lib/${layer}/**`),
    rules: {
      "no-restricted-globals": ["error", "Date", "performance", "process", "fetch", "Intl"],
      "no-restricted-properties": ["error", { object: "Math", property: "random" }],
    },
  },
  // The one pure layer that knows human languages.
  {
    files: ["lib/language/**"],
    rules: { "no-restricted-globals": ["error", "Date", "performance", "process", "fetch"] },
  },
);
