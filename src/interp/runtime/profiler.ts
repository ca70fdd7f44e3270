import { andFinally } from "../../text/maybe-promise.ts";
import type { Run, Site } from "../state/source.ts";

interface Entry {
  readonly command: string;
  readonly level: number;
  /** In microseconds. */
  total: number;
  inChildren: number;
}

/** Times every job, for `--profile`. */
export class Profiler {
  isPaused = false;
  private readonly entries: Entry[] = [];
  private current: Entry | undefined = undefined;

  wrap(run: Run, { source, start, end }: Site, isBlock: boolean): Run {
    const text = source.text.slice(start, end);
    const command = isBlock ? text.split(/[;\n]/, 1)[0] + "..." : text;
    return (task) => {
      if (this.isPaused) return run(task);
      const parent = this.current;
      const entry = this.current = { command, level: parent ? parent.level + 1 : 0, total: 0, inChildren: 0 };
      this.entries.push(entry);
      const began = performance.now();
      return andFinally(() => run(task), () => {
        entry.total = Math.round((performance.now() - began) * 1000);
        if (parent) parent.inChildren += entry.total;
        this.current = parent;
      });
    };
  }

  /** The table of what ran since the last call. */
  takeReport(): string {
    const rows = this.entries.splice(0).map(({ command, level, total, inChildren }) => {
      const lead = `${String(total - inChildren).padStart(10)} ${String(total).padStart(10)} ${"-".repeat(level)}> `;
      return lead + command.replaceAll("\n", "\n" + " ".repeat(lead.length)) + "\n";
    });
    return "Time (\u03bcs)   Sum (\u03bcs)  Command\n" + rows.join("");
  }
}
