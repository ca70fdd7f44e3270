// The terminal on which a review asks. A script has had it until now, so nothing that it left there counts.
import {
  type Descriptor,
  type Folder,
  type Host,
  HostError,
  orUndefined,
  type TerminalModes,
} from "../../host/host.ts";
import { decode, encode } from "../../text/bytes.ts";

/** Ends an unfinished sequence, and goes back to plain text in the usual character set. */
const RESET = "\x18\x1b[m\x0f\x1b(B";

export class ReviewTerminal {
  readonly #modes: TerminalModes;
  readonly #wasOurs: boolean;
  #unwritten = "";
  #typed = "";

  private constructor(private readonly host: Host, readonly descriptor: Descriptor) {
    this.#modes = descriptor.terminal()!.getModes();
    this.#wasOurs = host.jobControl?.foregroundGroup(descriptor) === host.jobControl?.group();
  }

  /** Call before the script starts. Undefined if the process has no terminal. */
  static open(host: Host, folder: Folder): ReviewTerminal | undefined {
    const descriptor = folder.stat("/dev/tty") && orUndefined(() => folder.open("/dev/tty", "update") as Descriptor);
    return descriptor?.isTerminal ? new ReviewTerminal(host, descriptor) : undefined;
  }

  /** Takes the terminal back, and drops what was typed for the script or sent in answer to its escape sequences. */
  reclaim(): void {
    const { descriptor, host: { jobControl } } = this, terminal = descriptor.terminal()!;
    orUndefined(() => {
      if (this.#wasOurs) jobControl?.setForegroundGroup(descriptor, jobControl.group());
      descriptor.write(encode(RESET));
      terminal.setModes(terminal.modesFor("editor", this.#modes));
      while (descriptor.readReady()?.length);
      terminal.setModes(terminal.modesFor("program", this.#modes));
    });
  }

  /** The text appears with the next question. */
  print(text: string): void {
    this.#unwritten += text;
  }

  /** An answer is a whole line, which no reply of the terminal's own can be. Undefined at the end of input. */
  async ask(question: string, cancel: AbortSignal): Promise<string | undefined> {
    try {
      await this.descriptor.write(encode(this.#unwritten + question));
      this.#unwritten = "";
      while (!this.#typed.includes("\n")) {
        const bytes = cancel.aborted ? undefined : await this.descriptor.read(cancel);
        if (!bytes?.length) throw new HostError("EOF", "");
        this.#typed += decode(bytes);
      }
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      orUndefined(() => this.descriptor.write(encode("\n")));
      return undefined;
    }
    const [line] = this.#typed.split("\n", 1);
    this.#typed = this.#typed.slice(line.length + 1);
    return line;
  }
}
