// Blank files in place of settings that a tool insists on reading, and that may hold tokens.
import type { Folder } from "../../host/host.ts";
import type { Sandbox } from "../host.ts";
import { destinationOf } from "../real-paths.ts";
import type { Preset } from "./expand.ts";

const NEWLINE = 10, LARGEST = 1 << 20;

export async function offerBlanks(
  presets: readonly Preset[],
  folder: Folder,
  { policy, oversight, scratch }: Sandbox,
): Promise<void> {
  const blanks = new Map<string, { readonly program: string; readonly path: string }>();
  for (const [program, paths] of scratch === undefined ? [] : presets.flatMap((preset) => [...preset.blank])) {
    for (
      const real of paths.map((path) => destinationOf(folder, path)).filter((path) => !policy.allows("read", path))
    ) {
      const path = `${scratch}/.blank-${blanks.size}`, file = await folder.open(path, "write");
      // libgit2 fails if it reads fewer bytes than stat promised.
      await file.write(new Uint8Array(Math.min(folder.stat(real)?.size ?? 0, LARGEST)).fill(NEWLINE));
      file.close();
      blanks.set(real, { program, path });
    }
  }
  if (blanks.size === 0) return;
  oversight.standInFor = (path, caller) => {
    const blank = blanks.get(path);
    return blank && blank.program === caller.program ? blank.path : undefined;
  };
}
