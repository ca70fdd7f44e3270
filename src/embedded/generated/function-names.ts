// Written by `deno task embed`. Do not edit.
export const FUNCTION_NAMES: readonly string[] = [
];
