// The small executable files that start the bundle, with the arguments and environment that they were given.
import { pathToFileURL } from "node:url";
import { MAIN_MODULE } from "./files.ts";
import { LAUNCH_VARIABLES, RUNTIME_SWITCHES, savedName, SWITCH_ON } from "../src/boot/launch-variables.ts";
import { HAS_NATIVE_STUB, stubAsking, stubRunning } from "./native-stub.ts";

export const FISH_NAMES: readonly string[] = ["fish", "fish_indent", "fish_key_reader"];

/** Linux reads no more of a `#!` line. */
const LONGEST_FIRST_LINE = 255;
const RUNTIME_ARGUMENTS = ["run", "-Aq", "--no-config"];
/** Most scripts are short, and V8's usual settings spend more on heap and on compiling than they would get back. */
const TUNING = "--v8-flags=" + [
  "--max-semi-space-size=2",
  "--initial-old-space-size=32",
  "--invocation-count-for-feedback-allocation=100",
  "--no-concurrent-sparkplug",
  "--invocation-count-for-turbofan=200000",
  "--regexp-tier-up-ticks=50",
].join(",");
const SWITCHES_ON = RUNTIME_SWITCHES.map((name) => `${name}=${SWITCH_ON}`).join(" ");

function quoteForEnv(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replace(/['\\]/g, "\\$&")}'`;
}

function firstLine(runtime: string): string {
  const saved = RUNTIME_SWITCHES.map((name, index) => `${savedName(index)}=\${${name}} `).join("");
  const line = [saved + SWITCHES_ON, SWITCHES_ON]
    .map((settings) => `#!/usr/bin/env -S ${settings} ${quoteForEnv(runtime)} ${RUNTIME_ARGUMENTS.join(" ")} --ext=mjs`)
    .find((line) => new TextEncoder().encode(line).length <= LONGEST_FIRST_LINE);
  if (!line) throw new Error(`the path of Deno is too long for a #! line: ${runtime}`);
  return line;
}

/** The launcher for systems without the native one. */
export function launcherScript(runtime: string, library: string): string {
  return `${firstLine(runtime)}
import { launch } from ${JSON.stringify(pathToFileURL(`${library}/${MAIN_MODULE}`).href)};
await launch(import.meta.filename);
`;
}

/** A launcher for the modules in `library` on the Deno at `runtime`. */
export function fixedLauncher(runtime: string, library: string): Uint8Array | string {
  if (!HAS_NATIVE_STUB) return launcherScript(runtime, library);
  return stubRunning([runtime, ...RUNTIME_ARGUMENTS, TUNING, `${library}/${MAIN_MODULE}`]);
}

/** `locate` is sh code that finds the launcher's file in `$_shoal_path`, and sets `$_shoal_library` or exits. */
export function locatingLauncher(locate: string, isNative = HAS_NATIVE_STUB): Uint8Array {
  const { name, path } = LAUNCH_VARIABLES;
  const command = ['"$_shoal_library/deno"', ...RUNTIME_ARGUMENTS, TUNING, `"$_shoal_library/${MAIN_MODULE}"`];
  if (isNative) return stubAsking(`_shoal_path=$${path}\n${locate}`, command);
  const saved = RUNTIME_SWITCHES.map((name, index) => `"${savedName(index)}=$${name}"`).join(" ");
  return new TextEncoder().encode(`#!/bin/sh
case $0 in /*) _shoal_path=$0 ;; *) _shoal_path=$PWD/$0 ;; esac
${locate}
exec /usr/bin/env ${saved} ${SWITCHES_ON} "${name}=$0" "${path}=$_shoal_path" ${command.join(" ")} "$@"
`);
}
