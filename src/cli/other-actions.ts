// What the command line can ask for other than running code.
import { msg } from "../i18n/message.ts";
import { OptionStop } from "../interp/builtin/options.ts";
import { SANDBOX_FLAGS } from "../interp/builtin/sandbox-flags.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { STATUS } from "../interp/state/status.ts";
import { FISH_VERSION, SHOAL_VERSION } from "../interp/state/version.ts";
import { storePlaces } from "../startup/configuration.ts";
import { DEBUG_CATEGORIES } from "../startup/diagnostics.ts";
import type { Installation } from "../startup/fish-names.ts";
import type { Invocation } from "../startup/invocation.ts";

function isSandboxFlag(word: string): boolean {
  return /^--(allow|deny)-/.test(word) || word.startsWith("--") && word.slice(2).split("=")[0] in SANDBOX_FLAGS;
}

export async function runOtherAction(
  shell: Shell,
  invocation: Invocation | OptionStop,
  installation: Installation,
): Promise<number> {
  const { main, options: { name } } = shell;
  const print = (line: string) => shell.streams[1]!.write(line + "\n");
  if (invocation instanceof OptionStop) {
    if (!invocation.problem) return main.call("__fish_print_help", ["shoal"]);
    shell.warn(msg("%s: %s", name, invocation.problem));
    // fish gives 1, but a mistake in the sandbox's flags must not look like the script's own failure.
    return name === "fish" && !shell.host.process.arguments().some(isSandboxFlag) ? STATUS.failure : STATUS.misuse;
  }
  const { flags } = invocation;
  if (flags.version) {
    // Tools read the last word of `fish --version`.
    print(
      name === "fish" ? `fish, version ${FISH_VERSION}` : `${name}, version ${SHOAL_VERSION} (fish ${FISH_VERSION})`,
    );
  } else if (flags.doctor || flags["export-fish"] !== undefined) {
    if (invocation.sandbox.length > 0) {
      const flag = flags.doctor ? "--doctor" : "--export-fish";
      shell.warn(msg("%s: %s reads your own files, and cannot run in a sandbox", name, flag));
      return STATUS.misuse;
    }
    if (flags["export-fish"] === undefined) return (await import("./doctor/index.ts")).runDoctor(shell, installation);
    const { exportToFish } = await import("../store/export.ts");
    return exportToFish(storePlaces(shell), flags["export-fish"], main.text("fish_history") || undefined);
  } else for (const [category, meaning] of Object.entries(DEBUG_CATEGORIES)) print(`${category.padEnd(16)} ${meaning}`);
  return STATUS.ok;
}
