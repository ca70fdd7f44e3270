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
import { noteEntryModule } from "./src/host/self.ts";

export type { Command, CommandContext } from "./src/api/command-types.ts";
export { RunError } from "./src/api/error.ts";
export type { AuditEntry, Change, Denial, DryRunResult, Result, Running } from "./src/api/results.ts";
export { $, exec, run } from "./src/api/run.ts";
export { Shell } from "./src/api/shell.ts";
export { format, parse, type Script, type SyntaxNode } from "./src/api/syntax.ts";
export type { Tag } from "./src/api/tag.ts";
export type { Options, Permissions, RunOptions, ShellOptions } from "./src/api/types.ts";

noteEntryModule(import.meta.url);
if (import.meta.main && Deno.args[0] === "--serve-dry-run") {
  import("./src/api/dry-run/inside.ts").then(({ serveDryRun }) => serveDryRun(Deno.args[1]));
} else if (import.meta.main) import("./src/cli/main.ts").then(({ main }) => main());
