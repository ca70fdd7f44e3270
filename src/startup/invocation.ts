// The shell's command line.
import { declareOptions, type GivenOption, parseOptions } from "../interp/builtin/options.ts";
import { SANDBOX_FLAGS } from "../interp/builtin/sandbox-flags.ts";

export const SHELL_OPTIONS = declareOptions({
  "command": { short: "c", takes: "value", help: "Run this code and exit" },
  "init-command": {
    short: "C",
    long: ["init-command", "init-cmd"],
    takes: "value",
    help: "Run this code after the configuration",
  },
  "interactive": { short: "i", help: "Be interactive" },
  "login": { short: "l", help: "Be a login shell" },
  "no-config": { short: "N", help: "Read no configuration" },
  "no-execute": { short: "n", help: "Only check the syntax" },
  "strict": { help: "End the script when a command fails" },
  "private": { short: "P", help: "Keep no history" },
  "features": { short: "f", takes: "value", help: "Turn feature flags on or off" },
  "profile": { short: "p", takes: "value", help: "Write each command's time to a file" },
  "profile-startup": { takes: "value", help: "Write the times of start-up to a file" },
  "debug": { short: "d", takes: "value", help: "Turn debug categories on" },
  "debug-output": { short: "o", takes: "value", help: "Write debug output and traces to a file" },
  "print-debug-categories": { help: "List the debug categories" },
  "print-rusage-self": { help: "Print the processor time used, on exit" },
  "export-fish": { takes: "value", help: "Write variables and history in fish's formats to a folder" },
  "doctor": { help: "Check the set-up, and say what to mend" },
  "resume": { takes: "value", help: "Go on from the state that another Shoal sends; used by subshells" },
  "version": { short: "v", help: "Print the version" },
  "exec": { help: "Run one program in the sandbox, in place of a script" },
  ...SANDBOX_FLAGS,
}, { stopAtOperand: true });

export interface Invocation {
  readonly flags: ReturnType<typeof parseOptions<typeof SHELL_OPTIONS.table>>["flags"];
  readonly commands: readonly string[];
  readonly initCommands: readonly string[];
  readonly features: readonly string[];
  /** The script to run, unless there are commands or it is read from standard input. */
  readonly script: string | undefined;
  readonly args: readonly string[];
  readonly sandbox: readonly GivenOption[];
}

/** Throws `OptionStop`. */
export function parseInvocation(words: readonly string[], isLogin = false): Invocation {
  const { flags, given, operands } = parseOptions(SHELL_OPTIONS, words);
  const valuesOf = (option: string) => given.filter(({ key }) => key === option).map(({ value }) => String(value));
  const commands = valuesOf("command");
  const script = commands.length === 0 ? operands.shift() : undefined;
  return {
    flags: isLogin ? { ...flags, login: true } : flags,
    commands,
    initCommands: valuesOf("init-command"),
    features: valuesOf("features"),
    script,
    args: operands,
    sandbox: given.filter(({ key }) => key in SANDBOX_FLAGS || key === "exec"),
  };
}
