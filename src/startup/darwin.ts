// What macOS expects of a shell.
import { type Folder, HostError } from "../host/host.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { decode } from "../text/bytes.ts";
import { setGlobal } from "./variables.ts";

/** Where Homebrew's packages put their fish files: its own prefix, and those on Apple silicon and on Intel. */
export function homebrewDataFolders({ main }: Shell): string[] {
  return [main.text("HOMEBREW_PREFIX"), "/opt/homebrew", "/usr/local"].filter(Boolean).map((prefix) =>
    `${prefix}/share`
  );
}

/** Does for a login shell what path_helper(8) does for others: the system's folders first, then the inherited ones. */
export function readSystemPaths(shell: Shell): void {
  const { main } = shell;
  for (const [name, file] of [["PATH", "/etc/paths"], ["MANPATH", "/etc/manpaths"]]) {
    const inherited = main.values(name);
    if (name === "MANPATH" && !inherited) continue;
    const parts = orNone(() => main.files.list(`${file}.d`)).map(({ name }) => name).filter((name) => name[0] !== ".");
    const files = [file, ...parts.sort().map((name) => `${file}.d/${name}`)];
    const listed = files.flatMap((each) => foldersIn(main.files, each));
    setGlobal(shell, name, [...new Set([...listed, ...inherited ?? []])], true);
  }
}

function foldersIn(files: Folder, path: string): readonly string[] {
  return orNone(() => decode(files.readFile(path)).split(/[\n:]/).filter(Boolean));
}

function orNone<T>(read: () => readonly T[]): readonly T[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof HostError) return [];
    throw error;
  }
}
