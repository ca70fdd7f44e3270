// Reads a shell's terminal, answering the queries that would hold the shell up.
import { decode } from "../../src/text/bytes.ts";
import type { Pty } from "../editor/pty.ts";

export function answered(pty: Pty, milliseconds: number): string {
  const output = decode(pty.read(milliseconds));
  if (output.includes("\x1b[6n")) pty.write("\x1b[1;1R");
  if (output.includes("\x1b[0c")) pty.write("\x1b[?1c");
  return output;
}

export function readUntil(pty: Pty, text: string): void {
  for (let seen = "", start = performance.now(); !seen.includes(text);) {
    if (performance.now() - start > 120_000) throw new Error(`no ${text} in ${JSON.stringify(seen)}`);
    seen = seen.slice(-100) + answered(pty, 100);
  }
}

export function idle(pty: Pty, milliseconds: number): void {
  for (const end = performance.now() + milliseconds; performance.now() < end;) answered(pty, 2);
}
