// The programs that a script may start: single ones, fixed to their files at start-up, and all those in some folders.
import { type FileInfo, type Folder, orUndefined } from "../host/host.ts";
import { decode } from "../text/bytes.ts";
import { basename, dirname, joinPath } from "../text/paths.ts";
import { destinationOf, liesWithin } from "./real-paths.ts";
import { isProgram } from "../interp/runtime/programs.ts";

export const USUAL_PROGRAM_FOLDERS: readonly string[] = ["/usr/local/bin", "/usr/bin", "/bin"];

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

/** Where a granted name is looked for. Relative folders on `$PATH` are left out, since `cd` changes their meaning. */
export function searchedFolders(searchPath = ""): readonly string[] {
  const absolute = searchPath.split(":").filter((each) => each.startsWith("/"));
  return absolute.length > 0 ? absolute : USUAL_PROGRAM_FOLDERS;
}

/** The programs that a name or a path stands for. */
export function programsCalled(folder: Folder, name: string, searched: readonly string[]): string[] {
  const paths = name.includes("/") ? [name] : searched.map((each) => joinPath(each, name));
  return paths.filter((path) => isProgram(folder, path));
}

export class GrantedPrograms {
  readonly #programs: Program[] = [];
  /** Whatever comes to lie at or beneath these may run. */
  readonly #places: string[] = [];

  /**
   * A name stands for every program of that name in `searched`, or else for a folder of that name. A path stands for
   * the program there, or else for a folder or for something that is yet to be built.
   */
  constructor(
    private readonly folder: Folder,
    entries: readonly string[],
    private readonly searched: readonly string[],
  ) {
    for (const entry of entries) {
      const paths = programsCalled(folder, entry, searched), kind = folder.stat(entry)?.kind;
      for (const path of paths) {
        const names = [basename(path), basename(folder.realPath(path))];
        this.#programs.push({ path, names, file: folder.stat(path)! });
      }
      if (paths.length === 0 && (kind === "folder" || entry.includes("/"))) {
        this.#places.push(destinationOf(folder, entry));
      }
    }
  }

  get paths(): string[] {
    return this.#programs.map(({ path }) => path);
  }

  /** The path to start, if `path` is a granted program that is as it was, or lies in a granted folder. */
  find(from: Folder, path: string): string | undefined {
    const name = basename(path), file = from.stat(path);
    const named = this.#programs.find((program) =>
      program.names.includes(name) && isUnchanged(program.file, file) &&
      isUnchanged(program.file, this.folder.stat(program.path))
    );
    if (named || this.#places.length === 0 || file?.kind !== "file") return named?.path;
    // A link in the folder counts too, because a virtual environment's `python` is one.
    const places = [destinationOf(from, path, false), destinationOf(from, path)];
    const isInside = places.some((place) => this.#places.some((root) => liesWithin(place, root)));
    return isInside && isProgram(from, path) ? path : undefined;
  }

  /** Whether a program of this name was granted, whatever file is there now. */
  wasNamed(path: string): boolean {
    return this.#programs.some(({ names }) => names[0] === basename(path));
  }

  /** What the programs must read to start: themselves, their interpreters, and the libraries installed with them. */
  ownFiles(): string[] {
    const files = this.paths.flatMap((path) => [path, ...this.#interpreterOf(path)]).flatMap((path) => [
      joinPath(destinationOf(this.folder, dirname(path)), basename(path)),
      destinationOf(this.folder, path),
    ]);
    return [
      ...files.flatMap((path) => [path, ...installationOf(dirname(path))]),
      ...this.#places.flatMap((place) => [place, ...installationOf(place)]),
    ];
  }

  #interpreterOf(path: string): string[] {
    const file = orUndefined(() => this.folder.open(path, "read"));
    if (!file || file instanceof Promise) return [];
    const line = decode(file.readAt(0, 256)).match(/^#![ \t]*(\/\S+)[ \t]*(?:-S[ \t]*)?([^\s/]*)/);
    file.close();
    if (!line) return [];
    const [, interpreter, argument] = line;
    return programsCalled(this.folder, basename(interpreter) === "env" ? argument : interpreter, this.searched);
  }
}
