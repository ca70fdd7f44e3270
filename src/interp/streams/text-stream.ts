import type { Shell } from "../runtime/shell.ts";
import { Channel } from "./channel.ts";
import type { Stream } from "./stream.ts";

/** The input of a here-document or here-string. It stays in memory, and reaches a program through a pipe. */
export function textStream(shell: Shell, text: string): Stream {
  const channel = new Channel(shell, false);
  channel.write(text);
  channel.close();
  return channel.reader;
}
