import type { SyntaxFeatures } from "./tree.ts";

export const DEFAULT_FEATURES: SyntaxFeatures = {
  questionMarkIsWildcard: false,
  ampersandEndsWord: false,
  percentSelf: true,
};

/** What stands in a script of the API for a template's value. Typed anywhere else, it is an error or plain text. */
export const VALUE_MARK = "${…}";

/** How deep blocks, substitutions, braces and slices may nest, counted together. */
export const NESTING_LIMIT = 500;
