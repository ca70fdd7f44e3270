import type { Shell } from "../../interp/runtime/shell.ts";
import { EditBuffer } from "../line/buffer.ts";
import type { Editor } from "./editor.ts";
import type { InputFunctionName } from "../bindings/function-names.ts";

/** What `commandline` works on. It loads none of the editor. */
export class CommandLine {
  /** The editors that are reading a line, the innermost last. */
  readonly editors: Editor[] = [];
  /** Between prompts, makes sure that what is printed next starts a line. */
  startLine: (() => void) | undefined;
  /** What the next prompt starts with. */
  #next = new EditBuffer();
  #queued: InputFunctionName[] = [];
  readonly #interruptHandlers: (() => void)[] = [];

  get editor(): Editor | undefined {
    return this.editors.at(-1);
  }

  get buffer(): EditBuffer {
    return this.editor?.buffer ?? this.#next;
  }

  /** Sends SIGINT to `handler`, in place of the main task, until the result is called. */
  takeInterrupts(handler: () => void): () => void {
    this.#interruptHandlers.push(handler);
    return () => void this.#interruptHandlers.splice(this.#interruptHandlers.indexOf(handler), 1);
  }

  /** False if nothing takes SIGINT now. */
  interrupt(): boolean {
    const handler = this.#interruptHandlers.at(-1);
    handler?.();
    return handler !== undefined;
  }

  /** Keeps input functions for the next prompt. */
  queue(names: readonly InputFunctionName[]): void {
    this.#queued.push(...names);
  }

  /** Hands over what was prepared while no line was being read. */
  takePrepared(): { readonly buffer: EditBuffer; readonly queued: readonly InputFunctionName[] } {
    const prepared = { buffer: this.#next, queued: this.#queued };
    this.#next = new EditBuffer();
    this.#queued = [];
    return prepared;
  }
}

export function commandLineOf({ root }: Shell): CommandLine {
  return root.parts.commandLine ??= new CommandLine();
}
