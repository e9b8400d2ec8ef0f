import js from "@eslint/js";
import { defineConfig, includeIgnoreFile } from "eslint/config";
import { join } from "node:path";
import tseslint from "typescript-eslint";
import { importDownward } from "./scripts/lint/import-downward.js";

export default defineConfig(
  includeIgnoreFile(join(import.meta.dirname, ".gitignore")),
  { ignores: ["fixtures/invalid/", "fixtures/golden/", "fixtures/versions/"] },
  js.configs.recommended,
  {
    files: ["**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_" },
      ],
    },
  },
  {
    files: ["packages/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ["packages/*/src/**/*.ts"],
    plugins: { premap: { rules: { "import-downward": importDownward } } },
    rules: { "premap/import-downward": "error" },
  },
  {
    files: ["packages/generator/src/**/*.ts"],
    ignores: ["packages/generator/src/read/**"],
    rules: { "no-restricted-imports": ["error", "ts-morph", "typescript"] },
  },
  {
    // Tests carry no annotations, and inspect routers that exist only once they run.
    files: ["test/**/*.ts"],
    rules: Object.fromEntries(
      ["argument", "assignment", "call", "member-access", "return"].map((rule) => [
        `@typescript-eslint/no-unsafe-${rule}`,
        "off",
      ]),
    ),
  },
  {
    // A release's program is never edited, so a new rule that it breaks is switched off here. It
    // imports generated files, and test/release checks its types once those exist.
    files: ["fixtures/release-*/**/*.ts"],
    extends: [tseslint.configs.disableTypeChecked],
  },
  {
    files: ["**/*.{js,mjs,cjs}"],
    languageOptions: {
      globals: Object.fromEntries(
        Object.getOwnPropertyNames(globalThis).map((name) => [name, "readonly"]),
      ),
    },
  },
);
