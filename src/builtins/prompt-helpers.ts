// Private builtins for the shipped prompts. As fish code, these would take a sixth of the time to the first prompt.
import { HostError } from "../host/host.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import { sliceCharacters } from "../text/characters.ts";
import { dirname, joinPath, withTilde } from "../text/paths.ts";

/** A name from the file system must not be able to drive the terminal. */
function withoutControls(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, "");
}

/** `TEXT...`: prints it on one line, without control characters. */
export const printable: Builtin = {
  summary: "",
  run(call) {
    call.print(withoutControls(call.args.join(" ")));
    return STATUS.ok;
  },
};

/** Version control programs resolve links before they look. */
function physicalFolder({ files, task }: Call): string {
  try {
    return files.realPath(task.pwd);
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
    return "/";
  }
}

/** `NAME...`: prints those that exist in the nearest folder, from the working one upwards, that has any. */
export const findUpwards: Builtin = {
  summary: "",
  run(call) {
    const { files, args } = call;
    for (let folder = physicalFolder(call);; folder = dirname(folder)) {
      const found = args.map((name) => joinPath(folder, name)).filter((path) => files.stat(path));
      for (const path of found) call.print(path);
      if (found.length > 0) return STATUS.ok;
      if (folder === "/") return STATUS.failure;
    }
  },
};

function countOr(fallback: number, text: string): number {
  return /^\d+$/.test(text) ? Number(text) : fallback;
}

/** `LENGTH WHOLE PATH...`: for `prompt_pwd`, cuts all but the last WHOLE names of each path to LENGTH characters. */
export const shortenPaths: Builtin = {
  summary: "",
  run(call) {
    const [wishedLength = "", wishedWhole = "", ...paths] = call.args;
    const length = countOr(0, wishedLength), whole = countOr(1, wishedWhole);
    const home = call.task.text("HOME");
    // A leading dot is free.
    const cut = (name: string) => sliceCharacters(name, 0, length + Number(name.startsWith(".")));
    for (const path of paths) {
      // With a slash after it, the home itself counts too.
      const names = withoutControls(withTilde(`${path}/`, home)).split("/").slice(0, -1);
      call.print(names.map((name, index) => length > 0 && index < names.length - whole ? cut(name) : name).join("/"));
    }
    return STATUS.ok;
  },
};
