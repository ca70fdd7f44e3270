import { type Descriptor, HostError } from "../../host/host.ts";
import { msg } from "../../i18n/message.ts";
import type { Shell } from "../runtime/shell.ts";
import { Stream } from "./stream.ts";

/** /dev/null, opened only if a program needs it. */
export class NullStream extends Stream {
  private file: Descriptor | undefined = undefined;

  constructor(private readonly shell: Shell, private readonly mode: "read" | "write") {
    super();
  }

  override forProgram(): Descriptor {
    return this.file ??= this.shell.state.folder.files.open("/dev/null", this.mode) as Descriptor;
  }

  override close(): void {
    this.file?.close();
  }
}

/** A copy of a descriptor that was never open, as in `>&7`. */
export class UnopenedStream extends Stream {
  constructor(private readonly shell: Shell) {
    super();
  }

  override write(): void {
    if (!this.hasFailed) this.shell.warn(msg("write: %s", "Bad file descriptor"));
    this.hasFailed = true;
  }

  override forProgram(): never {
    throw new HostError("EBADF", "Bad file descriptor");
  }
}
