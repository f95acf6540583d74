import js from "@eslint/js";
import globals from "globals";

const rules = {
  eqeqeq: "error",
  "no-eval": "error",
  "no-implicit-globals": ["error", { lexicalBindings: true }],
  "prefer-const": "error",
};

export default [
  js.configs.recommended,
  {
    files: ["generator/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, ringbook: "readonly" } },
    rules,
  },
  { files: ["generator/ringbook/site/scripts/*/**/*.js"], languageOptions: { sourceType: "module" } },
  {
    // These layers are pure: they see no page, and import only from the layers before them.
    files: ["generator/ringbook/site/scripts/{design,judgement}/*.js"],
    rules: {
      "no-restricted-globals": ["error", "ringbook", "document", "window", "location", "history"],
      "no-restricted-imports": ["error", { patterns: ["**/views/**", "**/pages/**", "**/dom.js"] }],
    },
  },
  { files: ["tests/**/*.js"], languageOptions: { globals: globals.node }, rules },
];
