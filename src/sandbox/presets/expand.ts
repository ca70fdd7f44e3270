// Turns presets, the files of assets/presets, into grants and variables that fit this machine.
import { parse } from "npm:smol-toml@1.9.1";
import { embeddedText } from "../../embedded/index.ts";
import type { Folder } from "../../host/host.ts";
import { basename, dirname, joinPath } from "../../text/paths.ts";
import { type Grants, NO_GRANTS } from "../grants.ts";
import { programsCalled, searchedFolders } from "../programs.ts";
import { destinationOf } from "../real-paths.ts";

/** A preset's file. What is not installed, or rests on a variable that is not set, is left out without a word. */
interface PresetFile {
  readonly run?: readonly string[];
  /** Paths, which may begin with `~` or a variable. */
  readonly read?: readonly string[];
  readonly env?: readonly string[];
  /** The variable that names each version manager's folder, and its default. It comes in if the folder exists. */
  readonly managers?: Readonly<Record<string, string>>;
  /** What to read beside the `bin` folder of a program, if `marker` is there too and so shows an installation. */
  readonly installation?: { readonly marker: string; readonly parts: readonly string[] };
  /** Variables to set, in which `$TMPDIR` is the sandbox's private folder. */
  readonly set?: Readonly<Record<string, string>>;
  /** The user's own files that a variable of `set` replaces. It is not set if the user grants reading them. */
  readonly settings?: Readonly<Record<string, readonly string[]>>;
  /** For each program, the files that it sees blank unless the user grants reading them. */
  readonly blank?: Readonly<Record<string, readonly string[]>>;
}

export interface Preset {
  readonly grants: Grants;
  /** With `$TMPDIR` still to be filled in. */
  readonly variables: ReadonlyMap<string, string>;
  /** For some of those, the existing files that it replaces. */
  readonly settings: ReadonlyMap<string, readonly string[]>;
  /** Only the files that exist. */
  readonly blank: ReadonlyMap<string, readonly string[]>;
  /** The names of the installed programs, by their real paths. */
  readonly programs: ReadonlyMap<string, string>;
}

type Environment = ReadonlyMap<string, string>;

function expandPath(path: string, environment: Environment): string[] {
  const [start, name = "HOME"] = /^~|^\$(\w+)/.exec(path) ?? [];
  if (start === undefined) return [path];
  const value = environment.get(name);
  return value?.startsWith("/") ? [value + path.slice(start.length)] : [];
}

function expandOne(preset: PresetFile, folder: Folder, inherited: Environment): Preset {
  const exists = (path: string) => folder.stat(path) !== undefined;
  const managers = Object.entries(preset.managers ?? {}).flatMap(([name, usual]) =>
    expandPath(inherited.has(name) ? `$${name}` : usual, inherited).filter(exists).map((path) => [name, path] as const)
  );
  const environment = new Map([...inherited, ...managers]), searched = searchedFolders(inherited.get("PATH"));
  const run = (preset.run ?? []).filter((name) => programsCalled(folder, name, searched).length > 0);
  const { marker = "", parts = [] } = preset.installation ?? {};
  const programs = new Map(
    run.toReversed().flatMap((name) =>
      programsCalled(folder, name, searched).map((path) => [destinationOf(folder, path), name] as const)
    ),
  );
  const installed = [...programs.keys()].map(dirname).filter((place) => basename(place) === "bin").map(dirname)
    .filter((root) => root !== "/usr" && exists(joinPath(root, marker)))
    .flatMap((root) => parts.map((part) => joinPath(root, part)));
  const existing = (paths: readonly string[] = []) =>
    paths.flatMap((path) => expandPath(path, environment)).filter(exists);
  const existingBy = (lists: PresetFile["settings"] = {}) =>
    new Map(Object.entries(lists).map(([name, paths]) => [name, existing(paths)]));
  return {
    grants: { ...NO_GRANTS, run, read: existing([...preset.read ?? [], ...installed]), env: preset.env ?? [] },
    variables: new Map([...managers, ...Object.entries(preset.set ?? {})]),
    settings: existingBy(preset.settings),
    blank: existingBy(preset.blank),
    programs,
  };
}

/**
 * The presets by name, with `common`.
 * @param environment The variables outside the sandbox.
 */
export async function loadPresets(
  names: readonly string[],
  folder: Folder,
  environment: Environment,
): Promise<Map<string, Preset>> {
  const presets = new Map<string, Preset>();
  for (const name of ["common", ...names]) {
    presets.set(name, expandOne(parse((await embeddedText("presets", name))!) as PresetFile, folder, environment));
  }
  return presets;
}
