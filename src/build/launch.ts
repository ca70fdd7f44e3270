// The entry of the split bundle. It takes back what a launcher added to the process, then starts the shell.
import { main } from "../cli/main.ts";
import { LAUNCH_VARIABLES, RUNTIME_SWITCHES, savedName, SWITCH_ON } from "./launch-variables.ts";

function take(variable: string): string | undefined {
  try {
    return Deno.env.get(variable);
  } catch {
    return undefined; // It is not UTF-8.
  } finally {
    Deno.env.delete(variable);
  }
}

/** The standard streams stay on /dev/null, as the runtime would have left them. */
function closePlaceholders(digits = ""): void {
  if (digits === "") return;
  const signature = { parameters: ["i32"], result: "i32" } as const;
  const bind = (name: string) => Deno.dlopen("libc.so.6", { call: { name, ...signature } }).symbols.call;
  const close = bind("close");
  for (const digit of digits) {
    const descriptor = digit.charCodeAt(0) - "0".charCodeAt(0);
    if (descriptor > 9) bind("fchdir")(descriptor);
    if (descriptor > 2) close(descriptor);
  }
}

/** @param argv0 The name that the program was started under, perhaps with folders, or a `-` for a login shell. */
export function start(argv0: string, path: string): Promise<never> {
  const name = argv0.slice(Math.max(argv0.lastIndexOf("/") + 1, argv0.startsWith("-") ? 1 : 0)) || "shoal";
  return main({ name: argv0.startsWith("-") ? `-${name}` : name, path });
}

export function launch(argv0: string, path: string): Promise<never> {
  RUNTIME_SWITCHES.forEach((variable, index) => {
    const first = take(variable);
    const own = take(savedName(index)) ?? first;
    if (own && own !== SWITCH_ON) Deno.env.set(variable, own);
  });
  const home = take(LAUNCH_VARIABLES.home);
  if (home !== undefined) Deno.env.set("HOME", home);
  closePlaceholders(take(LAUNCH_VARIABLES.placeholders));
  return start(argv0, path);
}

if (import.meta.main) {
  const argv0 = take(LAUNCH_VARIABLES.name) ?? "shoal";
  launch(argv0, take(LAUNCH_VARIABLES.path) || argv0);
}
