/**
 * Shoal runs fish scripts from TypeScript, if need be in a sandbox. Run as a program, this module is the shell.
 *
 * @example
 * ```ts
 * import { run } from "@shoal/shoal";
 *
 * const { stdout, denials } = await run("math 6 x 7; echo 42 >answer", { permissions: {} });
 * console.assert(stdout === "42\n" && denials[0].permission === "write");
 * ```
 *
 * @module
 */
export { $, run, Shell } from "./src/api/shell.ts";
export { format, parse, type Script, type SyntaxNode } from "./src/api/syntax.ts";
export type { Denial, Permissions, Result, RunOptions, ShellOptions } from "./src/api/types.ts";

if (import.meta.main) import("./src/cli/main.ts").then(({ main }) => main());
