import { Variable } from "../../src/store/variable.ts";
import { chooseHost } from "../../src/host/choose.ts";
import { HostError } from "../../src/host/host.ts";
import { render } from "../../src/i18n/message.ts";
import { HistoryFile } from "../../src/store/history-file.ts";
import { History } from "../../src/store/history.ts";
import { openUniversalStore } from "../../src/store/universal.ts";
import { Scratch } from "../support/shell.ts";

export const VARIABLES = "~/.config/shoal/variables.v1.json";
export const HISTORY = "~/.local/share/shoal/fish_history.v1.jsonl";

const folder = (await chooseHost()).startingFolder();

export const fixture = (name) => Deno.readTextFileSync(`${import.meta.dirname}/fixtures/${name}`);
export const list = (...values) => new Variable(values);

function overriding(target, overrides) {
  return new Proxy(target, {
    get: (_, key) => overrides[key] ?? (typeof target[key] === "function" ? target[key].bind(target) : target[key]),
  });
}

/** A scratch HOME as the stores see it, with a disk that can be made to fail. */
export class Home extends Scratch {
  configHome = this.path("~/.config");
  dataHome = this.path("~/.local/share");
  warnings = [];
  warn = (message) => void this.warnings.push(render(message));
  fault = undefined;
  /** Each sync and rename, in order. */
  steps = [];
  bytesRead = 0;
  onSync = () => {};
  #histories = [];

  files = overriding(folder, {
    open: (path, mode, permissions) => {
      if (this.fault === "read-only" && mode !== "read") throw new HostError("EROFS", "Read-only file system");
      if (this.fault === "unreadable") throw new HostError("EACCES", "Permission denied");
      const file = folder.open(path, mode, permissions);
      return overriding(file, {
        write: (bytes) => {
          if (this.fault !== "full") return file.write(bytes);
          file.write(bytes.subarray(0, bytes.length >> 1));
          throw new HostError("ENOSPC", "No space left on device");
        },
        readAt: (position, length) => {
          this.bytesRead += length;
          return file.readAt(position, length);
        },
        sync: () => {
          this.steps.push("sync");
          this.onSync();
        },
      });
    },
    rename: (from, to) => {
      this.steps.push("rename");
      folder.rename(from, to);
    },
  });

  variables() {
    return openUniversalStore(this);
  }

  history(readOnly = false, bashHistory = undefined) {
    this.#histories.push(new History(new HistoryFile(this, "fish", bashHistory), readOnly));
    return this.#histories.at(-1);
  }

  /** Holds a file's lock as a shell that hangs would. */
  holdLock(name) {
    const file = Deno.openSync(this.path(name));
    file.lockSync(true);
    return file;
  }

  [Symbol.dispose]() {
    for (const history of this.#histories) history.close();
    super[Symbol.dispose]();
  }
}
