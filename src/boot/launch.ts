// The first script of the split bundle. It takes back what a launcher added to the process, then starts the shell.
import { main } from "../cli/main.ts";
import { HEAP_TUNING, LAUNCH_VARIABLES, RUNTIME_SWITCHES, savedName, SWITCH_ON, take } from "./launch-variables.ts";

/** The standard streams stay on /dev/null, as the runtime would have left them. */
async function closePlaceholders(digits: string): Promise<void> {
  const { libc } = await import("../host/posix/libc.ts");
  for (let index = 0; index < digits.length; index++) {
    const descriptor = digits.charCodeAt(index) - "0".charCodeAt(0);
    if (descriptor > 9) libc.fchdir(descriptor);
    if (descriptor > 2) libc.close(descriptor);
  }
}

/** @param argv0 The name that the program was started under, perhaps with folders, or a `-` for a login shell. */
export function start(argv0: string, path: string, onWarm?: () => void): Promise<never> {
  const name = argv0.slice(Math.max(argv0.lastIndexOf("/") + 1, argv0.startsWith("-") ? 1 : 0)) || "shoal";
  return main({ name: argv0.startsWith("-") ? `-${name}` : name, path, isUnlimited: true, onWarm });
}

export async function launch(argv0: string, path: string, onWarm: () => void): Promise<never> {
  RUNTIME_SWITCHES.forEach((variable, index) => {
    const first = take(variable);
    const own = take(savedName(index)) ?? first;
    if (own && own !== SWITCH_ON) Deno.env.set(variable, own);
  });
  const tuning = take(HEAP_TUNING.variable);
  if (tuning !== undefined && tuning !== HEAP_TUNING.value) Deno.env.set(HEAP_TUNING.variable, tuning);
  const home = take(LAUNCH_VARIABLES.home);
  if (home !== undefined) Deno.env.set("HOME", home);
  const placeholders = take(LAUNCH_VARIABLES.placeholders);
  if (placeholders) await closePlaceholders(placeholders);
  return start(argv0, path, onWarm);
}
