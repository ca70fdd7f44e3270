// The programs that a script may start, fixed to their files at start-up.
import type { FileInfo, Folder } from "../host/host.ts";
import { decode } from "../text/bytes.ts";
import { basename, dirname, joinPath } from "../text/paths.ts";
import { destinationOf, orUndefined } from "./real-paths.ts";
import { isProgram } from "../interp/runtime/programs.ts";

/** What an installation keeps beside its `bin`, and a version manager such as pyenv beside its `shims`. */
const BESIDE: ReadonlyMap<string, readonly string[]> = new Map([
  ["bin", ["lib", "lib64", "libexec", "pyvenv.cfg"]],
  ["shims", ["shims", "bin", "libexec", "plugins", "versions", "version", "pyenv.d", "rbenv.d"]],
]);

interface Program {
  readonly path: string;
  /** One file can be many programs, as busybox is, so the name counts too. */
  readonly names: readonly string[];
  readonly file: FileInfo;
}

/** What the programs in a folder are likely to need from beside it. */
export function installationOf(programFolder: string): string[] {
  return (BESIDE.get(basename(programFolder)) ?? []).map((name) => joinPath(dirname(programFolder), name));
}

function isUnchanged(before: FileInfo, now: FileInfo | undefined): boolean {
  return now?.inode === before.inode && now.device === before.device && now.changed === before.changed;
}

export class GrantedPrograms {
  readonly #programs: Program[] = [];

  /** A name stands for every program of that name in `searched`. One that is not installed grants nothing. */
  constructor(private readonly folder: Folder, names: readonly string[], searched: readonly string[]) {
    for (const name of names) {
      const paths = name.includes("/") ? [name] : searched.map((each) => joinPath(each, name));
      for (const path of paths.filter((each) => isProgram(folder, each))) {
        this.#programs.push({
          path,
          names: [basename(path), basename(folder.realPath(path))],
          file: folder.stat(path)!,
        });
      }
    }
  }

  get paths(): string[] {
    return this.#programs.map(({ path }) => path);
  }

  /** The path that was granted, if `path` is that program and it is as it was. */
  find(from: Folder, path: string): string | undefined {
    const name = basename(path), file = from.stat(path);
    return this.#programs.find((program) =>
      program.names.includes(name) && isUnchanged(program.file, file) &&
      isUnchanged(program.file, this.folder.stat(program.path))
    )?.path;
  }

  /** What the programs must read to start: themselves, their interpreters, and the libraries installed with them. */
  ownFiles(): string[] {
    const files = this.paths.flatMap((path) => [path, ...this.#interpreterOf(path)])
      .flatMap((
        path,
      ) => [joinPath(destinationOf(this.folder, dirname(path)), basename(path)), destinationOf(this.folder, path)]);
    return files.flatMap((path) => [path, ...installationOf(dirname(path))]);
  }

  #interpreterOf(path: string): string[] {
    const file = orUndefined(() => this.folder.open(path, "read"));
    if (!file || file instanceof Promise) return [];
    const interpreter = decode(file.readAt(0, 256)).match(/^#![ \t]*(\/\S+)/)?.[1];
    file.close();
    return interpreter && isProgram(this.folder, interpreter) ? [interpreter] : [];
  }
}
