import type { Folder } from "../../host/host.ts";

/** An open folder, which copies of a working folder share until the last one has left. */
interface Opened {
  readonly files: Folder;
  readonly path: string;
  users: number;
}

/** The working folder of a shell, a subshell or a pipeline stage. */
export class WorkingFolder {
  private constructor(private opened: Opened, private readonly onMove: (() => void) | undefined) {}

  /** With `movesProcess`, the process follows every move, for terminals that show where it is. */
  static at(files: Folder, path: string, movesProcess: boolean): WorkingFolder {
    const onMove = movesProcess ? () => folder.files.makeCurrent() : undefined;
    const folder: WorkingFolder = new WorkingFolder({ files, path, users: 1 }, onMove);
    return folder;
  }

  get files(): Folder {
    return this.opened.files;
  }

  /** As `$PWD` has it. */
  get path(): string {
    return this.opened.path;
  }

  /** Throws `HostError`, and stays where it is, if the folder cannot be entered. */
  enter(path: string): void {
    this.moveTo({ files: this.files.enter(path), path, users: 0 });
  }

  /** Goes to where a copy is. */
  follow(other: WorkingFolder): void {
    this.moveTo(other.opened);
  }

  /** A working folder that starts here and moves by itself. Close it when done. */
  copy(onMove?: () => void): WorkingFolder {
    this.opened.users++;
    return new WorkingFolder(this.opened, onMove);
  }

  close(): void {
    if (--this.opened.users === 0) this.files.close();
  }

  private moveTo(opened: Opened): void {
    opened.users++;
    this.close();
    this.opened = opened;
    this.onMove?.();
  }
}
