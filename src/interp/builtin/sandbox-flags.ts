// The sandbox's flags, which the shell's command line, `confine` and `begin` share. `sandbox/settings.ts` reads them.
import { declareOptions, type GivenOption, parseOptions } from "./options.ts";

export const PRESET_NAMES: readonly string[] = ["git", "node", "deno", "python", "rust", "go", "c", "java"];

export const SANDBOX_FLAGS = {
  "sandbox": { help: "Run with no permissions but those granted" },
  "allow-read": { takes: "optional", help: "Allow reading these paths" },
  "allow-write": { takes: "optional", help: "Allow writing these paths" },
  "allow-run": { takes: "optional", help: "Allow starting these programs" },
  "allow-net": { takes: "optional", help: "Allow the network, or these hosts and ports" },
  "allow-env": { takes: "optional", help: "Let these variables in" },
  "deny-read": { takes: "value", help: "Forbid reading these paths, whatever is granted" },
  "deny-write": { takes: "value", help: "Forbid writing these paths, whatever is granted" },
  "preset": { takes: "value", choices: PRESET_NAMES, help: "Allow running a toolchain" },
  "permissions": { takes: "value", help: "Read grants from a TOML file" },
  "learn": { takes: "value", help: "Run unconfined, and write the grants that were needed to a file" },
  "dry-run": { help: "List what would be written, and change no file" },
  "review": { help: "Ask before applying what was written" },
  "resume-review": { help: "Finish a review that was cut short" },
  "timeout": { takes: "value", help: "End the script after this many seconds" },
  "max-memory": { takes: "value", help: "End the script if it uses more memory than this" },
  "max-processes": { takes: "value", help: "End the script if it needs more processes than this" },
  "ask": { help: "Ask on the terminal about what is not granted" },
  "audit": { takes: "value", help: "Log each decision of the sandbox to a file" },
  "no-explain": { help: "Do not watch which files programs read" },
  "unconfined-programs": { help: "Start programs even where the kernel cannot confine them" },
} as const;

export const SANDBOX_OPTIONS = declareOptions(SANDBOX_FLAGS, { stopAtOperand: true });

/** Parts `FLAG… [--] COMMAND…`, from index `from`. Throws `OptionStop` for an unknown flag or `--help`. */
export function splitSandboxFlags(
  words: readonly string[],
  from = 0,
): { readonly flags: readonly GivenOption[]; readonly command: string[] } {
  const { given, operands } = parseOptions(SANDBOX_OPTIONS, words, from);
  return { flags: given, command: operands };
}

/** The flags as words for another command line, one each. */
export function spellFlags(flags: readonly Pick<GivenOption, "key" | "value">[]): string[] {
  return flags.map(({ key, value }) => value === true ? `--${key}` : `--${key}=${value}`);
}
