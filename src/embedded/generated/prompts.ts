// Written by `deno task embed`. Do not edit.

export const TEXTS: ReadonlyMap<string, string> = new Map([
]);
