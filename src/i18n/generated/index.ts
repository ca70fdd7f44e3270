// Written by `deno task translations`. Do not edit.
export const CATALOG_MODULES: ReadonlyMap<string, () => Promise<{ entries(): [string, string][] }>> = new Map([
  ["de", () => import("./de.ts")],
  ["fr", () => import("./fr.ts")],
  ["pt_BR", () => import("./pt_BR.ts")],
  ["sv", () => import("./sv.ts")],
  ["zh_CN", () => import("./zh_CN.ts")],
]);
