import type { Shell } from "../runtime/shell.ts";
import type { FileStream } from "./file-stream.ts";

/**
 * Keeps buffering invisible: one stream at a time holds unwritten text, never past the end of a builtin, and unread
 * text is given back.
 */
export class Buffers {
  /** The stream with unwritten text. */
  writer: FileStream | undefined = undefined;
  /** Streams that have looked further ahead than they have read. */
  readonly readers: Set<FileStream> = new Set();
  private isFlushQueued = false;

  constructor(readonly shell: Shell) {}

  startWriting(stream: FileStream): void {
    this.flush();
    this.writer = stream;
    if (this.isFlushQueued) return;
    this.isFlushQueued = true;
    // Any wait at all runs this, so no code that waits need remember to flush.
    Promise.resolve().then(() => {
      this.isFlushQueued = false;
      this.flush();
    });
  }

  flush(): void {
    // A failed write leaves its complaint in another stream.
    while (this.writer) this.writer.flush();
  }

  /** Call before another process may use the shell's descriptors. */
  settle(): void {
    this.flush();
    if (this.readers.size > 0) { for (const reader of this.readers) reader.giveBack(); }
  }
}
