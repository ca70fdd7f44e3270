// fish runs a pipeline's functions and blocks one after the other. Here they may overlap, so that output streams. This
// keeps fish's results where they could tell: in the working folder, and in files that two of them use.
import type { Folder } from "../../host/host.ts";
import { joinPath } from "../../text/paths.ts";
import type { WorkingFolder } from "../state/folder.ts";
import type { Channel } from "../streams/channel.ts";

/** A stage that runs for ever may name new files for ever, so the oldest are forgotten. */
const MOST_NAMES = 100_000;
/** A longer argument is data, and is not searched for the names of files. */
const LONGEST_CODE = 4096;
const SEPARATORS = /[\s=<>;|&'"(),@]+/;

/** A builtin, function or block in a pipeline that has more than one of them. */
export class ShellStage {
  readonly folder: WorkingFolder;
  /** Where it would be if it had not used `cd`. */
  private home: string;
  private hasEnded = false;
  private ending: PromiseWithResolvers<void> | undefined = undefined;
  /** What it has opened or named. The files are looked up only when a later stage uses one. */
  private names: { pwd: string; words: readonly string[] }[] = [];
  private readonly files = new Set<string>();

  constructor(
    /** The stages of the pipeline that have started, to which this one adds itself. */
    private readonly started: ShellStage[],
    private readonly outerFolder: WorkingFolder,
    /** The stage of another pipeline that this pipeline is part of. */
    readonly outer: ShellStage | undefined,
    /** Undefined for the last one. */
    private readonly output: Channel | undefined,
  ) {
    started.push(this);
    this.home = outerFolder.path;
    // What it prints in another folder may be names that mean something else here, so that waits until it is back.
    this.folder = outerFolder.copy(output && (() => output.withhold(this.hasMoved)));
  }

  private get hasMoved(): boolean {
    return this.folder.path !== this.home;
  }

  /** The unfinished stages that fish would have run to their end before this one. */
  get earlier(): ShellStage[] {
    return stillRunning(this.started.slice(0, this.started.indexOf(this)), this.outer);
  }

  uses(pwd: string, words: readonly string[]): void {
    this.outer?.uses(pwd, words);
    if (!this.output || words.length === 0) return;
    this.names.push({ pwd, words });
    if (this.names.length > 2 * MOST_NAMES) this.names = this.names.slice(-MOST_NAMES);
  }

  /** If it is running and has used one of these files, lets it run to its end unread, and gives that moment. */
  finishIfUsing(files: Folder, identities: readonly string[]): Promise<void> | undefined {
    if (this.files.size > MOST_NAMES) this.files.clear();
    for (const { pwd, words } of this.names.splice(0)) {
      for (const path of words.flatMap(pathsIn)) this.files.add(identityOf(files, joinPath(pwd, path)) ?? "");
    }
    if (!identities.some((identity) => this.files.has(identity))) return;
    this.output!.stopStreaming();
    return (this.ending ??= Promise.withResolvers()).promise;
  }

  get isRunning(): boolean {
    return !this.hasEnded;
  }

  /** Call before its output is closed. A `cd` that it has not undone now holds for what follows, as in fish. */
  end(): void {
    if (this.hasMoved) {
      const later = this.started.slice(this.started.indexOf(this) + 1);
      if (!later.some((stage) => stage.hasEnded && stage.hasMoved)) this.outerFolder.follow(this.folder);
      for (const stage of later.filter((stage) => stage.isRunning && !stage.hasMoved)) {
        stage.home = this.folder.path;
        stage.folder.follow(this.folder);
      }
    }
    this.hasEnded = true;
    this.folder.close();
    this.ending?.resolve();
  }
}

/** Those of `stages` that run, and those that come before the stage which they are part of. */
export function stillRunning(stages: readonly ShellStage[], outer: ShellStage | undefined): ShellStage[] {
  return [...stages.filter((stage) => stage.isRunning), ...outer?.earlier ?? []];
}

/** Waits for those of `earlier` that have used a file which one of `words` names. */
export function beforeUsing(
  files: Folder,
  words: readonly string[],
  earlier: readonly ShellStage[],
): Promise<unknown> | undefined {
  if (earlier.length === 0) return;
  const identities = words.flatMap(pathsIn).flatMap((path) => identityOf(files, path) ?? []);
  const waits = identities.length === 0 ? [] : earlier.flatMap((stage) => stage.finishIfUsing(files, identities) ?? []);
  return waits.length > 0 ? Promise.all(waits) : undefined;
}

/** What may be a path in an argument: the whole, the value of `of=FILE`, or a word of the code for `sh -c`. */
function pathsIn(word: string): string[] {
  if (!SEPARATORS.test(word)) return [word];
  const parts = word.length > LONGEST_CODE ? [] : word.split(SEPARATORS);
  return [...new Set([word, word.slice(word.indexOf("=") + 1), ...parts])];
}

function identityOf(files: Folder, path: string): string | undefined {
  const info = files.statSilently ? files.statSilently(path) : files.stat(path);
  return info?.kind === "file" ? `${info.device} ${info.inode}` : undefined;
}
