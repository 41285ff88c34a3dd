import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  {
    files: ["reporting-service/src/main/resources/META-INF/resources/**/*.js"],
    languageOptions: {
      globals: { ...globals.browser, htmx: "readonly", uPlot: "readonly" },
    },
    rules: {
      eqeqeq: ["error", "smart"],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
