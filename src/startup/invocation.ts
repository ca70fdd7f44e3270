// The shell's command line.
import { declareOptions, type GivenOption, parseOptions } from "../interp/builtin/options.ts";

const SANDBOX_OPTIONS = {
  "sandbox": { help: "Run with no permissions but those granted" },
  "allow-read": { takes: "optional", help: "Allow reading these paths" },
  "allow-write": { takes: "optional", help: "Allow writing these paths" },
  "allow-run": { takes: "optional", help: "Allow starting these programs" },
  "allow-net": { takes: "optional", help: "Allow the network, or these TCP ports" },
  "allow-env": { takes: "optional", help: "Let these variables in" },
  "permissions": { takes: "value", help: "Read grants from a TOML file" },
  "timeout": { takes: "value", help: "End the script after this many seconds" },
  "audit": { takes: "value", help: "Log each decision of the sandbox to a file" },
  "unconfined-programs": { help: "Start programs even where the kernel cannot confine them" },
} as const;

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
  "private": { short: "P", help: "Keep no history" },
  "features": { short: "f", takes: "value", help: "Turn feature flags on or off" },
  "profile": { short: "p", takes: "value", help: "Write each command's time to a file" },
  "profile-startup": { takes: "value", help: "Write the times of start-up to a file" },
  "debug": { short: "d", takes: "value", help: "Turn debug categories on" },
  "debug-output": { short: "o", takes: "value", help: "Write debug output and traces to a file" },
  "print-debug-categories": { help: "List the debug categories" },
  "print-rusage-self": { help: "Print the processor time used, on exit" },
  "export-fish": { takes: "value", help: "Write variables and history in fish's formats to a folder" },
  "version": { short: "v", help: "Print the version" },
  ...SANDBOX_OPTIONS,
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
    sandbox: given.filter(({ key }) => key in SANDBOX_OPTIONS),
  };
}
