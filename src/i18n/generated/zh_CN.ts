// Written by `deno task translations`. Do not edit.
export function entries(): [string, string][] {
  return [
  ];
}
