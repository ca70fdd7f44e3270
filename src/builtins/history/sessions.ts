// A shell's histories, one for each value that `$fish_history` has had.
import { msg } from "../../i18n/message.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { HistoryFile } from "../../store/history-file.ts";
import { History, type Persistence } from "../../store/history.ts";
import { isVariableName } from "../../syntax/escape.ts";
import { dirname } from "../../text/paths.ts";

const DEFAULT_NAME = "fish";

export class HistorySessions {
  readonly #byName = new Map<string, History>();
  #lastRefused: string | undefined;

  constructor(private readonly shell: Shell) {}

  /** The history that `$fish_history` names. Other shells' commands are in it up to the first call. */
  current(task: Task): History {
    const name = this.#nameIn(task);
    if (!this.#byName.has(name)) {
      // Plugins' tests write a history in fish's format under a spare name, and expect to read each new one.
      const importsLate = this.isPrivate(task) || name !== DEFAULT_NAME && !this.shell.options.isInteractive;
      this.#byName.set(name, new History(this.#fileFor(task, name), importsLate));
    }
    return this.#byName.get(name)!;
  }

  isPrivate(task: Task): boolean {
    return Boolean(task.text("fish_private_mode"));
  }

  /** How long to keep a command line, given the status of `fish_should_add_to_history` if that is defined. */
  persistenceOf(task: Task, command: string, verdict?: number): Persistence {
    const isWanted = verdict === undefined ? !command.startsWith(" ") : verdict === 0;
    return !isWanted ? "ephemeral" : this.isPrivate(task) ? "memory" : "disk";
  }

  #nameIn(task: Task): string {
    const name = task.text("fish_history") ?? DEFAULT_NAME;
    if (name === "" || isVariableName(name)) return name === "default" ? DEFAULT_NAME : name;
    if (name !== this.#lastRefused) {
      this.shell.warn(
        msg("error: History session ID '%s' is not a valid variable name. Falling back to `fish`.", name),
      );
    }
    this.#lastRefused = name;
    return DEFAULT_NAME;
  }

  #fileFor(task: Task, name: string): HistoryFile | undefined {
    const { shell } = this;
    const [data, config, home] = ["__fish_user_data_dir", "__fish_config_dir", "HOME"].map((name) => task.text(name));
    if (!name || !data || shell.options.isIsolated) return undefined;
    const places = {
      get files() {
        return shell.main.files;
      },
      dataHome: dirname(data),
      configHome: dirname(config || data),
      warn: shell.warn.bind(shell),
    };
    const takesOverBash = name === DEFAULT_NAME && shell.options.isInteractive && home;
    return new HistoryFile(places, name, takesOverBash ? task.text("HISTFILE") || `${home}/.bash_history` : undefined);
  }
}

export function historiesOf({ root }: Shell): HistorySessions {
  return root.parts.histories ??= new HistorySessions(root);
}
