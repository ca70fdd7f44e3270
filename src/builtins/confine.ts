// confine: runs a program, builtin or function in a sandbox of its own.
import { escapeCommas } from "../host/denial.ts";
import { msg } from "../i18n/message.ts";
import type { Builtin, ProgramCall } from "../interp/builtin/call.ts";
import { OptionStop } from "../interp/builtin/options.ts";
import { SANDBOX_OPTIONS, spellFlags, splitSandboxFlags } from "../interp/builtin/sandbox-flags.ts";
import { inOwnProcess } from "../interp/compile/own-process.ts";
import { resolveCommand } from "../interp/execute/dispatch.ts";
import { runPipeline } from "../interp/execute/pipeline.ts";
import { findProgram } from "../interp/runtime/programs.ts";
import type { Task } from "../interp/runtime/task.ts";

const NO_SITE = { source: { text: "", file: undefined }, start: 0, end: 0, nesting: 0 };

/** Throws `OptionStop` before it waits. Undefined without a command. */
function prepare(task: Task, words: readonly string[]): Promise<ProgramCall> | undefined {
  const { flags, command: [name, ...args] } = splitSandboxFlags(words), site = task.site ?? NO_SITE;
  if (name === undefined) return;
  return Promise.resolve(resolveCommand(task, name, undefined)).then((target) => {
    // Naming a program is leave to run it, as with `shoal --exec`. A function such as `ls` wraps its namesake.
    const path = target?.kind === "program" ? target.path : target?.kind === "function" && findProgram(task, name);
    const leave = path ? [`--allow-run=${escapeCommas(path)}`] : [];
    return inOwnProcess(task, site, { name, args }, ["--sandbox", ...leave, ...spellFlags(flags)]);
  });
}

export const builtin: Builtin = {
  summary: "Run a command with only the permissions given",
  options: SANDBOX_OPTIONS,
  asProgram(task, args) {
    try {
      return prepare(task, args);
    } catch (error) {
      // `run` will say what is wrong.
      if (!(error instanceof OptionStop)) throw error;
    }
  },
  async run(call) {
    const { task, args } = call, runnable = await prepare(task, args);
    if (!runnable) return call.misuse(msg("a command to run is needed"));
    const stage = { ...runnable, site: task.site, scope: task.scope, redirects: [], piped: [] };
    await runPipeline(task, [stage], { command: ["confine", ...args].join(" "), background: false, isStrict: false });
    return task.status;
  },
};
