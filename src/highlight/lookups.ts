// Answers the highlighter from the shell's tables and the disk. Nothing here runs the user's code or loads any.
import { HostError } from "../host/host.ts";
import { cdCandidates, isImplicitCd } from "../interp/runtime/folders.ts";
import { findProgram } from "../interp/runtime/programs.ts";
import type { Task } from "../interp/runtime/task.ts";
import { parseArguments } from "../syntax/parser.ts";
import type { Part, Redirection } from "../syntax/tree.ts";
import { dirname, normalizePath } from "../text/paths.ts";
import type { Lookups } from "./highlight.ts";

/** Longer than any path that the system takes. */
const LONGEST_PATH = 4096;

/** Remembers what it has looked up, so make a new one for each pass. */
export class ShellLookups implements Lookups {
  private readonly commands = new Map<string, ReturnType<Lookups["commandRole"]>>();

  constructor(private readonly task: Task, private readonly isAbbreviation: (word: string) => boolean = () => false) {}

  commandRole(word: string, decoration: string | undefined): ReturnType<Lookups["commandRole"]> {
    const key = `${decoration} ${word}`;
    if (!this.commands.has(key)) this.commands.set(key, this.findCommand(word, decoration));
    return this.commands.get(key)!;
  }

  private findCommand(word: string, decoration: string | undefined): ReturnType<Lookups["commandRole"]> {
    const { task } = this;
    const name = this.valueOf(word, true);
    if (name === undefined) return "command";
    if (name === "") return "error";
    if (!decoration && task.shell.functions.exists(task, name)) return "function";
    if ((!decoration || decoration === "builtin") && task.shell.builtins.has(name)) return "builtin";
    if (decoration !== "builtin" && findProgram(task, name) !== undefined) return "command";
    return !decoration && (isImplicitCd(task, name) || this.isAbbreviation(word)) ? "command" : "error";
  }

  isPath(word: string, isPrefix: boolean): boolean {
    const path = this.valueOf(word);
    return !!path && this.exists(path, isPrefix, false);
  }

  isCdTarget(word: string, isPrefix: boolean): boolean {
    const path = this.valueOf(word);
    if (!path) return false;
    // As for `cd`, `..` undoes the name before it, whatever that links to.
    return cdCandidates(this.task, path).some((candidate) =>
      this.exists(normalizePath(candidate), isPrefix && !path.endsWith("/"), true)
    );
  }

  redirection(word: string, mode: Redirection["mode"]): ReturnType<Lookups["redirection"]> {
    const target = this.valueOf(word);
    if (target === undefined) return "possible";
    if (mode === "copy") return /^(-|\d+)$/.test(target) ? "possible" : "impossible";
    const { files } = this.task;
    const kind = target === "" ? undefined : files.stat(target)?.kind;
    const reads = mode === "read" || mode === "try-read";
    if (
      kind !== undefined && kind !== "folder" && mode !== "create" && files.canAccess(target, reads ? "read" : "write")
    ) {
      return "file";
    }
    if (mode === "try-read") return "possible";
    if (kind !== undefined || reads || target === "" || target.endsWith("/")) return "impossible";
    const folder = dirname(target);
    return files.stat(folder)?.kind === "folder" && files.canAccess(folder, "write") ? "possible" : "impossible";
  }

  private exists(path: string, isPrefix: boolean, folderOnly: boolean): boolean {
    const { files } = this.task;
    const fits = (path: string) => folderOnly ? files.stat(path)?.kind === "folder" : files.stat(path) !== undefined;
    if (fits(path)) return true;
    const folder = path.slice(0, path.lastIndexOf("/") + 1);
    const prefix = path.slice(folder.length);
    if (!isPrefix || prefix === "") return false;
    try {
      return files.list(folder || ".").some(({ name }) =>
        name.startsWith(prefix) && (!folderOnly || fits(folder + name))
      );
    } catch (error) {
      if (error instanceof HostError) return false;
      throw error;
    }
  }

  /** The one string that a word stands for; undefined if that would take more than looking up variables. */
  private valueOf(word: string, firstOfList = false): string | undefined {
    if (word.length > LONGEST_PATH) return undefined;
    const { features } = this.task.shell;
    // The quote that the user is about to close is no reason to know nothing.
    const parsed = ["", '"', "'"].values().map((quote) => parseArguments(word + quote, features.syntax))
      .find(({ problems }) => problems.length === 0);
    const value = parsed?.words[0]?.value;
    if (typeof value !== "object") return value;
    const pieces = value.map((part) => this.partValue(part, firstOfList));
    if (pieces.includes(undefined)) return undefined;
    return value[0].kind === "home" ? this.withHome(pieces.join("")) : pieces.join("");
  }

  private partValue(part: Part, firstOfList: boolean): string | undefined {
    if (part.kind === "text") return part.text;
    if (part.kind === "home") return "";
    if (part.kind !== "variable" || part.depth > 1 || part.slices.length > 0) return undefined;
    if (part.quoted) return this.task.text(part.name) ?? "";
    const values = this.task.values(part.name) ?? [];
    return values.length <= 1 || firstOfList ? values[0] ?? "" : undefined;
  }

  private withHome(afterTilde: string): string {
    const [user] = afterTilde.split("/", 1);
    const home = user === "" ? this.task.text("HOME") : this.task.shell.host.findUser(user)?.home;
    return home === undefined ? "~" + afterTilde : home + afterTilde.slice(user.length);
  }
}
