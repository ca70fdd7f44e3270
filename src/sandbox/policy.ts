// Decides what the grants allow. The kernel enforces the same grants; this is what can say why.
import { type Access, Denial } from "../host/denial.ts";
import { type Folder, HostError, orUndefined } from "../host/host.ts";
import { ownFiles } from "../host/self.ts";
import type { KernelRules } from "../host/supervision.ts";
import { msg } from "../i18n/message.ts";
import { basename, dirname } from "../text/paths.ts";
import { type Asking, wishForPath } from "./asking.ts";
import { Exceptions } from "./exceptions.ts";
import { describeGrants, entriesOf, type Grants } from "./grants.ts";
import { networkRules } from "./network.ts";
import { GrantedPrograms, installationOf, searchedFolders, USUAL_PROGRAM_FOLDERS } from "./programs.ts";
import { destinationOf, liesWithin } from "./real-paths.ts";
import type { ScriptPlace } from "./script-place.ts";
import { SINK_DEVICES, SOURCE_DEVICES, systemFiles } from "./system-files.ts";
import { isProgram } from "../interp/runtime/programs.ts";

export interface Decision extends Partial<ScriptPlace> {
  readonly permission: Access | "net";
  readonly target: string;
  readonly allowed: boolean;
  /** The program that asked, if it was not the shell. The place is then that of the command that started it. */
  readonly program?: string;
}

/** To `look` is to learn that something exists, and its kind, size and times. */
export type Need = "read" | "write" | "look" | "enter";

export class Policy {
  onDecision: (decision: Decision) => void = () => {};
  /** Told more exactly what the shell asks for, for --learn. */
  onUse: (need: Need | "run", target: string) => void = () => {};
  /** Set before the kernel's rules are made. */
  asking: Asking | undefined;
  readonly exceptions: Exceptions;
  readonly #readable: readonly string[];
  readonly #writable: readonly string[];
  /** Those of both that existed at start-up, and so are known to the kernel. */
  readonly #enforceable: ReadonlySet<string>;
  readonly #programs: GrantedPrograms;
  readonly #programFolders: ReadonlySet<string>;
  readonly #start: string;
  #protected: string | undefined;

  /**
   * @param folder Where the script starts. It stays open as long as the policy is used.
   * @param searchPath `$PATH` at start-up.
   * @param scratch The sandbox's private folder.
   */
  constructor(
    readonly grants: Grants,
    private readonly folder: Folder,
    readonly searchPath = "",
    scriptFile?: string,
    readonly scratch?: string,
  ) {
    const places = (given: true | readonly string[]) =>
      given === true ? ["/"] : given.map((path) => destinationOf(folder, path));
    const script = scriptFile !== undefined && folder.stat(scriptFile)?.kind !== "folder" ? [scriptFile] : [];
    const own = scratch === undefined ? [] : [scratch];
    this.exceptions = new Exceptions(folder, grants["deny-read"], grants["deny-write"]);
    this.#readable = [...places(grants.read), ...places(script), ...SOURCE_DEVICES, ...own];
    this.#writable = [...places(grants.write), ...SINK_DEVICES, ...own];
    this.#enforceable = new Set([...this.#readable, ...this.#writable].filter((path) => folder.stat(path)));
    this.#programFolders = new Set(places([...searchedFolders(searchPath), ...USUAL_PROGRAM_FOLDERS]));
    this.#programs = new GrantedPrograms(folder, entriesOf(grants.run), searchedFolders(searchPath));
    this.#start = destinationOf(folder, ".");
  }

  get grantsPrograms(): boolean {
    return this.grants.run === true || this.grants.run.length > 0 || this.asking !== undefined;
  }

  /** Bars the shell from writing one file, whatever was granted. The kernel cannot do the same for programs. */
  protect(destination: string): void {
    this.#protected = destination;
  }

  protects(destination: string): boolean {
    return this.#protected !== undefined && liesWithin(this.#protected, destination);
  }

  #isExcepted(need: Need, destination: string): boolean {
    if (this.exceptions.isEmpty) return false;
    return need === "look"
      ? this.exceptions.hides(destination)
      : this.exceptions.forbids(need === "write" ? need : "read", destination);
  }

  /** Whether a grant is at this destination or beneath it. */
  leadsToGrant(access: "read" | "write", destination: string): boolean {
    return (access === "read" ? this.#readable : this.#writable).some((root) => liesWithin(root, destination));
  }

  allows(need: Need, destination: string): boolean {
    if (need === "write" && destination === this.#protected) return false;
    if (this.#isExcepted(need, destination)) return false;
    if (this.asking?.allows(need === "write" ? need : "read", destination)) return true;
    const isUnder = (roots: readonly string[]) => roots.some((root) => liesWithin(destination, root));
    if (need === "read" || need === "write") return isUnder(need === "read" ? this.#readable : this.#writable);
    if (destination === this.#start || isUnder(this.#readable) || isUnder(this.#writable)) return true;
    // The folders on the way to a grant are no secret.
    return need === "look" &&
      [this.#start, ...this.#readable, ...this.#writable].some((root) => liesWithin(root, destination));
  }

  /** Whether a use that is allowed rests on a grant that the kernel has a rule for. */
  isEnforceable(access: "read" | "write", destination: string): boolean {
    const roots = access === "read" ? this.#readable : this.#writable;
    return roots.some((root) => this.#enforceable.has(root) && liesWithin(destination, root));
  }

  /** Whether a program could change what lies at a destination. */
  isContested(destination: string): boolean {
    return this.grantsPrograms && this.isEnforceable("write", destination);
  }

  #ask(need: Need, target: string): boolean | Promise<void> {
    const permission = need === "write" ? need : "read", { asking, folder } = this;
    if (!asking || this.#isExcepted(need, target) || need === "write" && this.protects(target)) return false;
    if (!folder.lstat(need === "write" ? dirname(target) : target)) return false;
    return asking.askForShell(wishForPath(folder, { permission, target, verb: permission }), need === permission);
  }

  /** Whether a yes would let a program start. The kernel must be able to read it. */
  mayAskToRun(from: Folder, path: string): boolean {
    if (!this.asking || !isProgram(from, path)) return false;
    const destination = destinationOf(from, path);
    return !this.#isExcepted("read", destination) &&
      this.kernelRules(false).read.some((root) => liesWithin(destination, destinationOf(from, root)));
  }

  /** Gives the path's destination, or throws a `Denial`. */
  demand(need: Need, from: Folder, path: string, follows = true): string {
    const target = destinationOf(from, path, follows), permission = need === "write" ? need : "read";
    const allowed = this.allows(need, target) || this.#ask(need, target);
    if (allowed instanceof Promise) throw Object.assign(new Denial(permission, target, "sandbox"), { retry: allowed });
    this.onDecision({ permission, target, allowed });
    this.onUse(need, target);
    if (allowed) return target;
    if (need === "write" && target === this.#protected) {
      throw HostError.saying("DENIED", msg("The sandbox does not allow writing its audit log, '%s'", target));
    }
    if (this.#isExcepted(need, target)) {
      const action = need === "write" ? msg("writing '%s'", target) : msg("reading '%s'", target);
      const remedy = msg("%s forbids it", `--deny-${permission}`);
      throw HostError.saying("DENIED", msg("The sandbox does not allow %s; %s", action, remedy));
    }
    throw new Denial(permission, target, "sandbox");
  }

  /**
   * Whether a path is one that a search for a command tries, and if so whether a program is there. Such a search is
   * not a use of the file, and must succeed for a refusal to name the program.
   */
  searchFinds(from: Folder, path: string): boolean | undefined {
    if (this.#programs.find(from, path) !== undefined) return true;
    if (!path.includes("/") || !this.#programFolders.has(destinationOf(from, dirname(path)))) {
      if (this.grants.run !== true || !isProgram(from, path)) return undefined;
      this.onUse("look", destinationOf(from, path));
      return true;
    }
    return isProgram(from, path) || this.allows("look", destinationOf(from, path));
  }

  /** Gives the path to start, or throws. */
  demandProgram(from: Folder, path: string): string {
    let granted = this.grants.run === true ? path : this.#programs.find(from, path);
    const place = destinationOf(from, path, false);
    const target = this.#programFolders.has(dirname(place)) ? basename(place) : place;
    if (granted === undefined && this.mayAskToRun(from, path)) {
      const answer = this.asking!.askForShell({ permission: "run", target, verb: "run", scope: target }, true);
      if (answer instanceof Promise) throw Object.assign(new Denial("run", target, "sandbox"), { retry: answer });
      if (answer) granted = path;
    }
    this.onDecision({ permission: "run", target, allowed: granted !== undefined });
    this.onUse("run", target);
    if (granted !== undefined) return granted;
    // A grant for a file ends when the file is rewritten, so one that the script may build needs its folder granted.
    if (this.#programs.wasNamed(place) || this.allows("write", place) && target === place) {
      const words = this.#programs.wasNamed(place)
        ? msg("The sandbox does not allow running '%s': it is not the file that --allow-run named at start-up", place)
        : msg("The sandbox does not allow running '%s'", place);
      const [flag] = describeGrants({ run: [dirname(place)] });
      throw HostError.saying("DENIED", msg("%s; grant its folder with %s", words, flag));
    }
    throw new Denial("run", target, "sandbox");
  }

  /** A folder on `$PATH` with some other name may be anything, such as a project, so only its programs are taken. */
  #everyInstallation(): string[] {
    return [...this.#programFolders].flatMap((place) => {
      if (/\/(s?bin|shims)$/.test(place)) return [place, ...installationOf(place)];
      const paths = (orUndefined(() => this.folder.list(place)) ?? []).map(({ name }) => `${place}/${name}`);
      return paths.filter((path) => isProgram(this.folder, path));
    });
  }

  kernelRules(reopensStreams: boolean): KernelRules {
    const { run, net } = this.grants;
    const installed = [...run === true || this.asking ? this.#everyInstallation() : [], ...this.#programs.ownFiles()];
    return {
      // Even with no program granted, a subshell in the background or under `confine` is a new Shoal.
      read: [...this.#readable, ...systemFiles(this.folder), ...ownFiles(), ...this.grantsPrograms ? installed : []],
      write: this.#writable.filter((path) => path !== this.scratch),
      scratch: this.scratch,
      exceptions: this.exceptions.paths,
      network: net === true ? "all" : networkRules(net),
      asks: this.asking !== undefined,
      reopensStreams,
    };
  }
}
