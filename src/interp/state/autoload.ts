// Loads NAME.fish from $fish_function_path, or from the embedded functions, when NAME is first needed and when it changes.
import { embeddedText, hasEmbeddedFunction } from "../../embedded/index.ts";
import { HostError } from "../../host/host.ts";
import { andFinally, andThen, type MaybePromise } from "../../text/maybe-promise.ts";
import { joinPath } from "../../text/paths.ts";
import type { Task } from "../runtime/task.ts";

export interface Location {
  /** A path, or `embedded:functions/NAME.fish`. */
  readonly file: string;
  /** Differs when the file does. */
  readonly identity: string;
}

export interface ScriptFile {
  readonly file: string;
  readonly text: string;
}

/** What messages call the file of a function that comes with the shell. */
export function shippedFile(name: string): string {
  return `embedded:functions/${name}.fish`;
}

export class Autoloader {
  /** By name, function files that were read for a confined shell before it started. */
  library: ReadonlyMap<string, ScriptFile> = new Map();
  private readonly loading = new Map<string, MaybePromise<unknown>>();

  /** `loaded` has the identity of each file as it was when it was sourced. */
  constructor(private readonly loaded = new Map<string, string>()) {}

  copy(): Autoloader {
    const copy = new Autoloader(new Map(this.loaded));
    copy.library = this.library;
    return copy;
  }

  locate(task: Task, name: string): Location | undefined {
    if (name === "" || name.includes("/")) return;
    for (const folder of task.values("fish_function_path") ?? []) {
      const file = joinPath(folder, name + ".fish");
      const info = task.folder.files.stat(file);
      if (info?.kind === "file") return { file, identity: `${file} ${info.inode} ${info.modified} ${info.size}` };
    }
    const file = this.library.get(name)?.file ?? shippedFile(name);
    return this.library.has(name) || hasEmbeddedFunction(name) ? { file, identity: file } : undefined;
  }

  /** The names that the folders offer, without the embedded ones. */
  namesOnDisk(task: Task): string[] {
    return (task.values("fish_function_path") ?? []).flatMap((folder) => {
      try {
        const scripts = task.files.list(folder).filter(({ name, kind }) => kind !== "folder" && /.\.fish$/.test(name));
        return scripts.map(({ name }) => name.slice(0, -".fish".length));
      } catch (error) {
        if (error instanceof HostError) return [];
        throw error;
      }
    });
  }

  /** Whether this task is in the middle of loading NAME's file. */
  isLoading(task: Task, name: string): boolean {
    return task.autoloading.includes(name);
  }

  /** Sources NAME's file if it is new or has changed. */
  load(task: Task, name: string): MaybePromise<unknown> {
    if (this.isLoading(task, name)) return;
    // Two tasks that are both loading could be waiting for each other.
    const elsewhere = task.autoloading.length === 0 && this.loading.get(name);
    // The other task may be cancelled before the end of the file.
    if (elsewhere) return andThen(elsewhere, () => this.load(task, name));
    const location = this.locate(task, name);
    if (!location || this.loaded.get(name) === location.identity) return;
    this.loaded.set(name, location.identity);
    const inner = task.fork();
    inner.streams = task.shell.streams;
    inner.autoloading = [...task.autoloading, name];
    const { file, identity } = location, { evaluator } = task.shell;
    const source = () =>
      file === identity
        ? andThen(
          this.library.get(name)?.text ?? embeddedText("functions", name),
          (text) => evaluator.sourceText(inner, text ?? "", file, []),
        )
        : evaluator.sourceFile(inner, file, []);
    const running = andFinally(source, () => {
      this.loading.delete(name);
      if (inner.interrupt.signal) this.forget(name);
    });
    if (running instanceof Promise) this.loading.set(name, running);
    return running;
  }

  /** The file will be sourced again when next needed. */
  forget(name: string): void {
    this.loaded.delete(name);
  }
}
