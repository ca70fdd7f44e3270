// What a sandboxed shell tells its user beyond the errors of single commands.
import { Denial } from "../host/denial.ts";
import { msg } from "../i18n/message.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import type { Site } from "../interp/state/source.ts";
import type { EnclosedHost } from "./host.ts";

export function isEmbedded(site: Site | undefined): boolean {
  return site?.source.file?.startsWith("embedded:") ?? false;
}

/** Says, once for each, what was denied to a wildcard or a test, and once that a program may have been hindered. */
export function giveNotices(shell: Shell, host: EnclosedHost): void {
  const told = new Set<string>();
  let hasHinted = false;
  host.onQuietDenial = (denial) => {
    const subject = denial instanceof Denial ? denial.target : denial.message;
    // The editor looks at paths while they are being typed, and Shoal's own functions probe for what may be there.
    const isProbe = shell.options.isInteractive && shell.activity.currentCommandLine === "" ||
      isEmbedded(shell.activity.running.site);
    if (isProbe || told.has(subject)) return;
    told.add(subject);
    shell.warn(msg("%s: %s", shell.options.name, denial.words!));
  };
  host.onConfinedFailure = (program) => {
    if (hasHinted || shell.activity.running.interrupt.signal) return;
    hasHinted = true;
    shell.warn(
      msg(
        "%s: '%s' failed; the sandbox may be why ('status permissions' lists the grants)",
        shell.options.name,
        program,
      ),
    );
  };
}
