import { type Folder, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { systemMessage } from "../i18n/system-errors.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { andThen } from "../text/maybe-promise.ts";
import { basename, dirname, joinPath, normalizePath } from "../text/paths.ts";

const options = declareOptions({
  "no-symlinks": { short: "s", help: "Leave symbolic links as they are" },
}, { stopAtOperand: true });

export const builtin: Builtin = {
  summary: "Print absolute paths without symbolic links",
  options,
  run(call) {
    const { flags, operands } = call.parse(options);
    if (operands.length === 0) return andThen(call.help(), () => STATUS.misuse);
    return operands.reduce((status, path) => printOne(call, path, !flags["no-symlinks"]) || status, 0);
  },
};

function printOne(call: Call, path: string, followsLinks: boolean): number {
  if (path === "" && followsLinks) return call.fail(msg("Invalid arg: %s", path));
  try {
    if (followsLinks) call.print(resolve(call.files, path));
    else call.print(normalizePath(/^[^/]/.test(path) ? joinPath(call.files.realPath("."), path) : path));
    return 0;
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return call.fail(
      followsLinks
        ? msg("%s: %s", path, systemMessage(error.message))
        : msg("realpath failed: %s", systemMessage(error.message)),
    );
  }
}

/** The last component need not exist. */
function resolve(files: Folder, path: string): string {
  try {
    return files.realPath(path);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return joinPath(files.realPath(dirname(path)), basename(path));
  }
}
