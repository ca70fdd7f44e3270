// `begin` and its options.
import type { Block } from "../../syntax/tree.ts";
import { runInSubshell } from "../runtime/subshell.ts";
import { declareOptions } from "../builtin/options.ts";
import { SANDBOX_FLAGS } from "../builtin/sandbox-flags.ts";
import type { Run, Site } from "../state/source.ts";
import { compileScoped } from "./blocks.ts";
import type { Context } from "./context.ts";
import { catching } from "./strict.ts";

export const BEGIN_OPTIONS = declareOptions({
  subshell: { help: "Run on a copy of the shell's state" },
  strict: { help: "End the block when a command fails" },
  ...SANDBOX_FLAGS,
});

const LANGUAGE_OPTIONS: readonly unknown[] = ["--subshell", "--strict"];

/** These two decide how the block is compiled, so they count only as written in full. */
export function hasOption({ options }: Block, option: "--subshell" | "--strict"): boolean {
  return options.some(({ value }) => value === option);
}

/** The sandbox's flags, with anything that is no option at all. */
export function sandboxWords({ options }: Block): Block["options"] {
  return options.filter(({ value }) => !LANGUAGE_OPTIONS.includes(value));
}

export function compileBegin(block: Block, context: Context, site: Site): Run {
  if (block.options.length === 0) return compileScoped(block.body, context);
  const body = compileOwnBody(block, context);
  if (!hasOption(block, "--subshell")) return body;
  return (task) => {
    task.site = site;
    return runInSubshell(task, body);
  };
}

/** The body of a block that has options. A failure in strict code goes no further than such a block. */
export function compileOwnBody(block: Block, context: Context): Run {
  const isStrict = context.isStrict || hasOption(block, "--strict");
  const body = compileScoped(block.body, { ...context, isStrict, isTested: false });
  return isStrict ? catching(body) : body;
}
