// The small executable files that start the bundle, with the arguments and environment that they were given.
import { join } from "node:path";
import { concatBytes } from "../src/text/bytes.ts";
import { portableLauncher } from "./portable-launcher.ts";
import { HIDDEN_FROM_RUNTIME, type LauncherSettings, RUNTIME_ARGUMENTS, RUNTIME_VARIABLES } from "./runtime.ts";

export const HAS_NATIVE_LAUNCHER: boolean = Deno.build.os === "linux";

/** native/launcher.c, with its settings appended and its one segment grown to hold them. */
export function nativeLauncher(settings: LauncherSettings, processor: string = Deno.build.arch): Uint8Array {
  const SEGMENT_FILE_SIZE = 96, SEGMENT_MEMORY_SIZE = 104;
  const lists = [RUNTIME_ARGUMENTS, [...RUNTIME_VARIABLES, ...settings.variables ?? []], HIDDEN_FROM_RUNTIME];
  const strings = [settings.library, settings.runtime, ...lists.flatMap((list) => [...list, ""])];
  const file = concatBytes(
    Deno.readFileSync(join(import.meta.dirname!, `native/generated/launcher-${processor}`)),
    new TextEncoder().encode(`${strings.join("\0")}\0`),
  );
  const view = new DataView(file.buffer, file.byteOffset);
  for (const field of [SEGMENT_FILE_SIZE, SEGMENT_MEMORY_SIZE]) view.setUint32(field, file.length, true);
  return file;
}

/** The best launcher that this system can run. */
export function launcher(settings: LauncherSettings): Uint8Array {
  return HAS_NATIVE_LAUNCHER ? nativeLauncher(settings) : portableLauncher(settings);
}
