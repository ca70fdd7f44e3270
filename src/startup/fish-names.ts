// Makes `fish` mean Shoal in an interactive shell, by keeping a folder with fish's names ahead of any other fish in
// $PATH. Prompts and plugins start `fish` for their background work, and share universal variables with it.
import { LAUNCH_VARIABLES } from "../host/environment.ts";
import { type Folder, HostError } from "../host/host.ts";
import { findProgram } from "../interp/runtime/programs.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { makeFolders } from "../store/folders.ts";
import { writeNewFile } from "../store/safe-file.ts";
import { encode } from "../text/bytes.ts";
import { storePlaces } from "./configuration.ts";

const NAMES = ["fish", "fish_indent", "fish_key_reader"];
export const OPT_OUT = "shoal_use_real_fish";

/** How to start this Shoal again. */
export interface Installation {
  /** Its executable, unless it has a `command`. */
  readonly path: string;
  /** A folder with fish's names that came with it. */
  readonly names?: string;
  /** The words that start it, where Deno runs it from source or a URL. */
  readonly command?: readonly string[];
}

export function isSameFile(files: Folder, first: string, second: string): boolean {
  const one = files.stat(first), other = files.stat(second);
  return one !== undefined && one.inode === other?.inode && one.device === other.device;
}

/** FNV-1a. */
function shortHash(text: string): string {
  return (encode(text).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(16);
}

function wrapper(command: readonly string[]): Uint8Array {
  const words = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  return encode(`#!/bin/sh\n${LAUNCH_VARIABLES.name}=$0 exec ${words} "$@"\n`);
}

export class FishNames {
  #folder: string | undefined;
  #wasAdded = false;
  /** $PATH and the opt-out, as they were last left. */
  #settled: string | undefined;

  constructor(private readonly shell: Shell, private readonly installation: Installation) {}

  /** Made on first use where none came with Shoal. Throws `HostError`. */
  get folder(): string {
    return this.#folder ??= this.installation.names ?? this.#makeFolder();
  }

  /** Whether a file starts this very Shoal. */
  includes(path: string): boolean {
    const { files } = this.shell.main;
    return isSameFile(files, path, this.installation.path) || isSameFile(files, path, `${this.folder}/fish`);
  }

  /** Call when $PATH may have changed. It is left alone if its first `fish` is this Shoal already. */
  putFirst(): void {
    const { main } = this.shell;
    const describe = () => `${main.text("PATH")}\0${main.text(OPT_OUT) ?? ""}`;
    if (describe() === this.#settled) return;
    try {
      const path = main.values("PATH") ?? [], others = () => path.filter((folder) => folder !== this.folder);
      const setPath = (folders: string[]) =>
        this.shell.variables.store(main, "PATH", folders, { scope: "global", exported: true, silent: true });
      if (main.text(OPT_OUT)) {
        if (this.#wasAdded) setPath(others());
        this.#wasAdded = false;
      } else if (path.length > 0 && !this.includes(findProgram(main, "fish") ?? "")) {
        this.#wasAdded ||= !path.includes(this.folder);
        setPath([this.folder, ...others()]);
      }
    } catch (error) {
      // There is nowhere to make the folder. `shoal --doctor` says so.
      if (!(error instanceof HostError)) throw error;
    }
    this.#settled = describe();
  }

  #makeFolder(): string {
    const { files, dataHome } = storePlaces(this.shell), { path, command } = this.installation;
    const usual = `${dataHome}/shoal/bin`;
    // The usual folder may hold the login shell, which a Shoal that is only being tried must not take over.
    const isFree = !command && (!files.stat(`${usual}/fish`) || isSameFile(files, `${usual}/fish`, path));
    const folder = isFree ? usual : `${usual}-${shortHash(command?.join("\0") ?? path)}`;
    makeFolders(files, folder);
    for (const file of NAMES.map((name) => `${folder}/${name}`).filter((file) => !files.stat(file))) {
      // Another shell may be doing the same, so each appears by a rename.
      const temporary = `${file}.${this.shell.host.process.pid}`;
      if (command) {
        writeNewFile(files, temporary, wrapper(command));
        files.setPermissions(temporary, 0o700);
      } else files.link(path, temporary, "symbolic");
      files.rename(temporary, file);
    }
    return folder;
  }
}
