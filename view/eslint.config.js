import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error", "no-eval": "error" } },
  {
    files: ["src/main/**/*.js"],
    // Page.java joins these files. Each declares what it takes from the others, and what it gives.
    languageOptions: { sourceType: "script", globals: globals.browser },
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "write"].map((property) => ({
          property,
          message: "Names must stay text: build elements with dom.js.",
        })),
      ],
    },
  },
  { files: ["src/test/**/*.js"], languageOptions: { globals: { ...globals.node, document: "readonly" } } },
];
