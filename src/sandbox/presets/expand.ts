// Turns presets, the files of assets/presets, into grants and variables that fit this machine.
import { parse } from "npm:smol-toml@1.9.1";
import { embeddedText } from "../../embedded/index.ts";
import type { Folder } from "../../host/host.ts";
import { basename, dirname, joinPath } from "../../text/paths.ts";
import { type Grants, mergeGrants, NO_GRANTS } from "../grants.ts";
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
}

export interface Expansion {
  readonly grants: Grants;
  /** With `$TMPDIR` still to be filled in. */
  readonly variables: ReadonlyMap<string, string>;
  /** The presets of which no program is installed. */
  readonly absent: readonly string[];
}

type Environment = ReadonlyMap<string, string>;

function expandPath(path: string, environment: Environment): string[] {
  const [start, name = "HOME"] = /^~|^\$(\w+)/.exec(path) ?? [];
  if (start === undefined) return [path];
  const value = environment.get(name);
  return value?.startsWith("/") ? [value + path.slice(start.length)] : [];
}

function expandOne(preset: PresetFile, folder: Folder, inherited: Environment): Omit<Expansion, "absent"> {
  const exists = (path: string) => folder.stat(path) !== undefined;
  const managers = Object.entries(preset.managers ?? {}).flatMap(([name, usual]) =>
    expandPath(inherited.has(name) ? `$${name}` : usual, inherited).filter(exists).map((path) => [name, path] as const)
  );
  const environment = new Map([...inherited, ...managers]), searched = searchedFolders(inherited.get("PATH"));
  const run = (preset.run ?? []).filter((name) => programsCalled(folder, name, searched).length > 0);
  const { marker = "", parts = [] } = preset.installation ?? {};
  const installed = run.flatMap((name) => programsCalled(folder, name, searched))
    .map((path) => dirname(destinationOf(folder, path))).filter((place) => basename(place) === "bin").map(dirname)
    .filter((root) => root !== "/usr" && exists(joinPath(root, marker)))
    .flatMap((root) => parts.map((part) => joinPath(root, part)));
  const read = [...(preset.read ?? []).flatMap((path) => expandPath(path, environment)), ...installed].filter(exists);
  return {
    grants: { ...NO_GRANTS, run, read, env: preset.env ?? [] },
    variables: new Map([...managers, ...Object.entries(preset.set ?? {})]),
  };
}

/** @param environment The variables outside the sandbox. */
export async function expandPresets(
  names: readonly string[],
  folder: Folder,
  environment: Environment,
): Promise<Expansion> {
  let grants = NO_GRANTS;
  const variables = new Map<string, string>(), absent: string[] = [];
  for (const name of ["common", ...names]) {
    const preset = parse((await embeddedText("presets", name))!) as PresetFile;
    const expanded = expandOne(preset, folder, environment);
    if (preset.run && expanded.grants.run !== true && expanded.grants.run.length === 0) absent.push(name);
    grants = mergeGrants(grants, expanded.grants);
    for (const [variable, value] of expanded.variables) variables.set(variable, value);
  }
  return { grants, variables, absent };
}
