import type { Stream } from "../streams/stream.ts";
import type { Profiler } from "./profiler.ts";
import type { Shell } from "./shell.ts";

/** What `--debug`, `--debug-output` and `--profile` turn on. */
export class Diagnostics {
  readonly categories: Set<string> = new Set(["warning-path"]);
  /** Where debug lines and `fish_trace` go, if not to standard error. */
  output: Stream | undefined = undefined;
  profiler: Profiler | undefined = undefined;

  constructor(private readonly shell: Shell) {}

  print(line: string): void {
    (this.output ?? this.shell.streams[2]!).write(line + "\n");
  }

  debug(category: string, text: string): void {
    if (this.categories.has(category)) this.print(`${category}: ${text}`);
  }
}
