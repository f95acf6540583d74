import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["generator/**/*.js"],
    languageOptions: { sourceType: "script", globals: { ...globals.browser, ringbook: "readonly" } },
    rules: { eqeqeq: "error", "no-eval": "error", "no-implicit-globals": ["error", { lexicalBindings: true }], "prefer-const": "error" },
  },
];
