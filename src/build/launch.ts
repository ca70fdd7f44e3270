// The entry of the split bundle. It takes back what a launcher added to the environment, then starts the shell.
import { main } from "../cli/main.ts";
import { NAME_VARIABLE, PATH_VARIABLE, RUNTIME_SWITCHES, savedName } from "./launch-variables.ts";

function take(variable: string): string | undefined {
  const value = Deno.env.get(variable);
  if (value !== undefined) Deno.env.delete(variable);
  return value;
}

/** @param argv0 The name that the program was started under, perhaps with folders, or a `-` for a login shell. */
export function start(argv0: string, path: string): Promise<never> {
  const name = argv0.replace(/^-/, "").replace(/.*\//s, "") || "shoal";
  return main({ name: argv0.startsWith("-") ? `-${name}` : name, path });
}

export function launch(argv0: string, path: string): Promise<never> {
  RUNTIME_SWITCHES.forEach((variable, index) => {
    const saved = take(savedName(index));
    if (saved) Deno.env.set(variable, saved);
    else Deno.env.delete(variable);
  });
  return start(argv0, path);
}

if (import.meta.main) launch(take(NAME_VARIABLE) ?? "shoal", take(PATH_VARIABLE) ?? "shoal");
