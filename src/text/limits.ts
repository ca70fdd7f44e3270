/** The most items in a list or map, and the most parts, matches or lines that one command may hold at once. */
export const MAX_ITEMS = 10_000_000;
