import type { SyntaxFeatures } from "./tree.ts";

export const DEFAULT_FEATURES: SyntaxFeatures = {
  questionMarkIsWildcard: false,
  ampersandEndsWord: false,
  percentSelf: true,
};

/** How deep blocks, substitutions, braces and slices may nest, counted together. */
export const NESTING_LIMIT = 500;
