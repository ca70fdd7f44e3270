// From what a job used to the fewest grants under which it runs again.
import type { Folder } from "../../host/host.ts";
import { basename, dirname, liesWithin } from "../../text/paths.ts";
import { entriesOf, type Grants, inheritedBy, isPath, mergeGrants, NO_GRANTS } from "../grants.ts";
import { Policy } from "../policy.ts";
import type { Preset } from "../presets/expand.ts";
import { gitIdentity } from "../presets/git-identity.ts";
import { programsCalled, searchedFolders } from "../programs.ts";
import { destinationOf } from "../real-paths.ts";
import { isRoutineProbe, isSystemFact } from "../system-files.ts";
import { networkNeeds } from "./network.ts";
import { isCovered, lineage, outermost, PathReducer } from "./paths.ts";
import { type Recording, SCRIPT, Uses } from "./record.ts";
import { mentionedVariables, textOf } from "./variables.ts";

export interface Circumstances {
  /** Where the job started. */
  readonly folder: Folder;
  readonly environment: ReadonlyMap<string, string>;
  readonly scratch: string | undefined;
  readonly scriptFile: string | undefined;
  /** The words of the command line. */
  readonly code: string;
  /** Every preset, by name. `common` comes with any other. */
  readonly presets: ReadonlyMap<string, Preset>;
}

/** No grant opens the `sockets`, and the `doubtful` reads are left out. */
export type Needs = Readonly<
  Record<"preset" | "run" | "read" | "write" | "net" | "env" | "sockets" | "doubtful", Uses>
>;

class Conclusion {
  readonly #start: string;
  readonly #reducer: PathReducer;
  readonly #chosen: Preset[] = [];
  readonly #needs = {
    preset: new Uses(),
    run: new Uses(),
    read: new Uses(),
    write: new Uses(),
    net: new Uses(),
    env: new Uses(),
    sockets: new Uses(),
    doubtful: new Uses(),
  };

  constructor(private readonly recording: Recording, private readonly around: Circumstances) {
    const { folder, environment } = around, home = environment.get("HOME");
    this.#start = folder.realPath(".");
    this.#reducer = new PathReducer(folder, recording.created, home && destinationOf(folder, home));
  }

  /** The policy of the presets and programs that have been chosen so far. */
  #policy(): Policy {
    const { folder, environment, scriptFile, scratch } = this.around;
    const grants = this.#chosen.reduce<Grants>(
      (sum, preset) => mergeGrants(sum, preset.grants),
      { ...NO_GRANTS, run: [...this.#needs.run.keys()] },
    );
    return new Policy(grants, folder, environment.get("PATH"), scriptFile, scratch);
  }

  /** A program is granted by the name that it is called by, as `sh` and not `dash`. That name is in the script. */
  #nameProgramsOfSubshells(): void {
    const { started, startedInSubshells } = this.recording, { folder, environment, code, scriptFile } = this.around;
    if (startedInSubshells.size === 0) return;
    const words = new Set(`${code} ${scriptFile ? textOf(folder, scriptFile) : ""}`.match(/[\w.+\/-]+/g));
    const searched = searchedFolders(environment.get("PATH")), names = new Uses();
    for (const word of [...words, ...[...startedInSubshells].map(basename)]) {
      const [path] = programsCalled(folder, word, searched);
      if (path) names.add(destinationOf(folder, path), [isPath(word) ? destinationOf(folder, word, false) : word]);
    }
    for (const path of startedInSubshells) {
      const found = [...names.get(path) ?? [path]], written = found.filter((name) => words.has(name) || isPath(name));
      for (const name of written.length > 0 ? written : found) started.add(name);
    }
  }

  /** The presets' variables were in force, so a toolchain that only another program started needs its preset too. */
  #choosePresets(): void {
    const { started, working } = this.recording, { presets } = this.around;
    for (const [name, preset] of presets) {
      const direct = entriesOf(preset.grants.run).filter((program) => started.has(program));
      const indirect = [...preset.programs].filter(([path]) => working.has(path) && preset.variables.size > 0);
      if (direct.length + indirect.length === 0) continue;
      this.#needs.preset.add(name, direct.length > 0 ? direct : indirect.map(([, program]) => program));
      this.#chosen.push(preset);
    }
    if (this.#chosen.length > 0) this.#chosen.push(presets.get("common")!);
  }

  /** A grant for a file ends when it is rewritten, so a program that the job builds is granted by its folder. */
  #choosePrograms(): void {
    const { started, written } = this.recording, { run } = this.#needs;
    const folders = new Uses();
    for (const target of started) {
      if (!isPath(target)) {
        if (!this.#chosen.some(({ grants }) => entriesOf(grants.run).includes(target))) run.add(target, [SCRIPT]);
        continue;
      }
      const made = this.#reducer.firstCreated(target), stable = this.#reducer.stable(target);
      if (made === undefined && !written.has(target) || stable === target && this.#reducer.isShared(dirname(target))) {
        run.add(target, [SCRIPT]);
      } else folders.add(stable === (made ?? target) ? dirname(target) : stable, [basename(target)]);
    }
    for (const [folder, programs] of outermost(folders)) run.add(folder, programs);
    run.keep((entry) => !isPath(entry) || folders.has(entry) || !isCovered(entry, folders));
  }

  /** The user's settings that the presets do without. A job that was online may have needed the tokens in them. */
  #sparedSettings(): Set<string> {
    if (this.#needs.net.size > 0) return new Set();
    const { folder, environment } = this.around;
    const included = this.#needs.preset.has("git") ? gitIdentity(folder, environment).files : [];
    const settings = [...this.around.presets.values()].flatMap(({ settings }) => [...settings.values()].flat());
    return new Set([...settings, ...included].map((path) => destinationOf(folder, path)));
  }

  /** In a sandbox, programs have shared memory of their own. */
  #isPrivate(path: string): boolean {
    return dirname(path) === "/dev/shm" && !this.around.folder.lstat(path);
  }

  #readsOfPrograms(policy: Policy): Uses {
    const { read, executed } = this.recording, { folder } = this.around, reducer = this.#reducer;
    const free = new Set(policy.kernelRules(false).read.map((path) => destinationOf(folder, path)));
    const toolchains = new Set(this.#chosen.flatMap(({ grants }) => entriesOf(grants.run)));
    const areToolchains = (names: ReadonlySet<string>) =>
      [...names].every((name) => toolchains.has(name.replace(/^git-.*/, "git")));
    const spared = this.#sparedSettings(), uses = new Uses();
    for (const [path, programs] of read) {
      if (
        spared.has(path) && areToolchains(programs) || isSystemFact(path) || isRoutineProbe(path) ||
        isCovered(path, free) || this.#isPrivate(path)
      ) continue;
      // Toolchains look around the machine and above the project, and do as well without.
      const isAround = /^\/(proc|sys)\//.test(path) ||
        path !== this.#start &&
          (liesWithin(this.#start, path) || reducer.isShared(path) && folder.stat(path)?.kind === "folder");
      (isAround && areToolchains(programs) ? this.#needs.doubtful : uses).add(
        path.replace(/^\/proc\/\d.*/s, "/proc"),
        programs,
      );
    }
    for (const path of executed.keys()) {
      // The kernel runs a program only beneath a rule, and has rules only for what exists at the start.
      const made = reducer.firstCreated(path);
      const place = made === undefined ? path : reducer.isShared(dirname(made)) ? made : dirname(made);
      if (!liesWithin(path, this.around.scratch ?? "\0")) uses.add(place, [basename(path)]);
    }
    return uses.keep((path) => path.startsWith("/") && !isCovered(path, free));
  }

  #choosePaths(): void {
    const { shell, written, sources, created } = this.recording, { folder } = this.around, reducer = this.#reducer;
    const policy = this.#policy(), needs = this.#needs;
    const wasThere = (path: string) =>
      path.startsWith("/") && (folder.lstat(path) !== undefined || created.has(path) || written.has(path));
    needs.write = reducer.reduce(
      new Uses(written).keep((path) => path.startsWith("/") && !policy.allows("write", path) && !this.#isPrivate(path)),
    );
    const reads = this.#readsOfPrograms(policy);
    // The next run may find this one's output in its way, and must list it to remove it.
    for (const [path, programs] of needs.write) {
      if (created.has(path) && folder.lstat(path)?.kind === "folder") reads.add(path, programs);
    }
    const addShells = (uses: Uses, isFree: (path: string) => boolean) => {
      for (const path of uses.keys()) {
        if (wasThere(path) && !policy.allows("read", path) && !isFree(path)) reads.add(path, [SCRIPT]);
      }
    };
    addShells(shell.read, () => false);
    const mayEnter = (path: string) => path === this.#start || isCovered(path, needs.write);
    addShells(shell.enter, mayEnter);
    // The folders above a grant can be seen without one, so the deepest go first.
    const onTheWay = new Set([...reads.keys(), ...needs.write.keys()].flatMap(lineage));
    for (const path of [...shell.look.keys()].sort((a, b) => b.length - a.length)) {
      const isVisible = mayEnter(path) || onTheWay.has(path) || policy.allows("look", path) ||
        policy.searchFinds(folder, path);
      if (isVisible || !wasThere(path)) continue;
      reads.add(path, [SCRIPT]);
      for (const each of lineage(path)) onTheWay.add(each);
    }
    needs.read = reducer.reduce(reads);
    // A file may not become readable by being moved.
    for (const [path, origins] of sources) {
      if (!isCovered(path, needs.read)) continue;
      for (const origin of origins) {
        if (!policy.allows("read", origin)) needs.read.add(reducer.stable(origin), written.get(path)!);
      }
    }
    needs.read = outermost(needs.read);
  }

  #chooseVariables(): void {
    const { folder, environment, code, scriptFile } = this.around, { read, executed, shell, written } = this.recording;
    const needs = this.#needs, home = environment.get("HOME");
    const own = [...shell.read.keys(), ...executed.keys(), ...read.keys()].filter((path) =>
      (isCovered(path, needs.read) || isCovered(path, needs.run)) && !written.has(path)
    );
    needs.env = mentionedVariables(folder, environment, code, [
      ...new Set([...scriptFile ? [scriptFile] : [], ...own]),
    ]);
    for (const [path, programs] of home ? [...needs.read, ...needs.write] : []) {
      if (liesWithin(path, destinationOf(folder, home!)) && !liesWithin(path, this.#start)) {
        needs.env.add("HOME", programs);
      }
    }
    const brought = inheritedBy(this.#policy().grants, environment);
    needs.env.keep((name) => !brought.has(name) && !this.#chosen.some(({ variables }) => variables.has(name)));
  }

  reach(): Needs {
    const { sockets, created } = this.recording;
    this.#needs.net = networkNeeds(this.recording, this.around.folder);
    this.#needs.sockets = new Uses(sockets).keep((path) => !isRoutineProbe(path) && !created.has(path));
    this.#nameProgramsOfSubshells();
    this.#choosePresets();
    this.#choosePrograms();
    this.#choosePaths();
    this.#chooseVariables();
    return this.#needs;
  }
}

export function conclude(recording: Recording, circumstances: Circumstances): Needs {
  return new Conclusion(recording, circumstances).reach();
}
