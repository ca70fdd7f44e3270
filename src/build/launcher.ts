// The small executable files that start the bundle, with the arguments and environment that they were given.
import { pathToFileURL } from "node:url";
import { MAIN_MODULE } from "./files.ts";
import { NAME_VARIABLE, PATH_VARIABLE, RUNTIME_SWITCHES, savedName } from "./launch-variables.ts";
import { HAS_NATIVE_STUB, nativeStub } from "./native-stub.ts";

export const FISH_NAMES: readonly string[] = ["fish", "fish_indent", "fish_key_reader"];

/** Linux reads no more of a `#!` line. */
const LONGEST_FIRST_LINE = 255;
const RUNTIME_ARGUMENTS = "run -Aq --no-config --ext=mjs";
const SWITCHES_ON = RUNTIME_SWITCHES.map((name) => `${name}=1`).join(" ");

export function quoteForSh(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

function quoteForEnv(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replace(/['\\]/g, "\\$&")}'`;
}

function firstLine(runtime: string): string {
  const saved = RUNTIME_SWITCHES.map((name, index) => `${savedName(index)}=\${${name}} `).join("");
  const line = [saved + SWITCHES_ON, SWITCHES_ON]
    .map((settings) => `#!/usr/bin/env -S ${settings} ${quoteForEnv(runtime)} ${RUNTIME_ARGUMENTS}`)
    .find((line) => new TextEncoder().encode(line).length <= LONGEST_FIRST_LINE);
  if (!line) throw new Error(`the path of Deno is too long for a #! line: ${runtime}`);
  return line;
}

/** The quickest launcher: a script for one name, which runs the modules in `library` on the Deno at `runtime`. */
export function launcherScript(runtime: string, library: string, name: string): string {
  return `${firstLine(runtime)}
import { launch } from ${JSON.stringify(pathToFileURL(`${library}/${MAIN_MODULE}`).href)};
launch(${JSON.stringify(name)}, import.meta.filename);
`;
}

/**
 * A launcher that answers to any name. `locate` is sh code that finds the launcher's own file in `$0`, and sets
 * `$_shoal_runtime` and `$_shoal_library` or exits.
 */
export function locatingLauncher(locate: string, isNative = HAS_NATIVE_STUB): Uint8Array {
  const command = (argv0: string) =>
    [
      "/usr/bin/env",
      ...RUNTIME_SWITCHES.map((name, index) => `"${savedName(index)}=$${name}"`),
      `${SWITCHES_ON} "${NAME_VARIABLE}=${argv0}" "${PATH_VARIABLE}=$_shoal_path"`,
      `"$_shoal_runtime" ${RUNTIME_ARGUMENTS} "$_shoal_library/${MAIN_MODULE}"`,
    ].join(" ");
  const body = `case $0 in /*) _shoal_path=$0 ;; *) _shoal_path=$PWD/$0 ;; esac\n${locate}\n`;
  if (isNative) return nativeStub(`${body}printf '%s\\0' ${command("$1")}`);
  return new TextEncoder().encode(`#!/bin/sh\n${body}exec ${command("$0")} "$@"\n`);
}
