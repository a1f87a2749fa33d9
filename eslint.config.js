import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { PURE_LAYERS } from "./scripts/layers/layers.js";
import { layersRule } from "./scripts/layers/rule.js";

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
      "@typescript-eslint/no-import-type-side-effects": "error",
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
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
