// Explains a command that cannot be found or started.
import { wordsOf } from "../state/names.ts";
import type { HostError } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Span } from "../../syntax/tree.ts";
import { decode } from "../../text/bytes.ts";
import { candidatesFor } from "../runtime/programs.ts";
import { abortCommand } from "../runtime/report.ts";
import type { Site } from "../state/source.ts";
import { STATUS } from "../state/status.ts";
import type { Task } from "../runtime/task.ts";

export async function reportUnknownCommand(
  task: Task,
  site: Site,
  span: Span,
  name: string,
  args: string[],
): Promise<void> {
  const { files, shell: { functions, streams } } = task;
  const existing = candidatesFor(task, name).find((path) => {
    const info = files.stat(path);
    return info && (info.kind !== "folder" || name.includes("/"));
  });
  if (existing !== undefined) {
    const message = msg("Unknown command. '%s' exists but is not an executable file.", existing);
    return abortCommand(task, site, STATUS.notExecutable, message, span);
  }
  if (name.includes("/") && files.whyMissing(name)?.code === "ENOTDIR") {
    const message = msg("Unknown command. A component of '%s' is not a directory.", name);
    return abortCommand(task, site, STATUS.notExecutable, message, span);
  }
  if (files.whyMissing(candidatesFor(task, name).at(-1) ?? ".")?.code === "DENIED" && !task.shell.options.permissions) {
    task.shell.warn(msg("Deno does not allow looking for '%s'; grant it with deno run --allow-run=%s", name, name));
  }
  const isInHandler = task.frame?.name === "fish_command_not_found";
  const hasHandler = !isInHandler && await functions.find(task, "fish_command_not_found");
  if (hasHandler) {
    const inner = task.fork();
    inner.streams = [streams[0], streams[2], streams[2]];
    inner.isInternal = true;
    await inner.call("fish_command_not_found", [name, ...args]);
  }
  abortCommand(task, site, STATUS.unknownCommand, hasHandler ? msg("%s", "") : msg("Unknown command: %s", name), span);
}

/** Prints why the system refused to start a program, and gives the status. */
export async function reportStartFailure(task: Task, path: string, error: HostError): Promise<number> {
  const { shell } = task;
  const say = (reason: Message) => shell.warn(msg("exec: Failed to execute process '%s': %s", path, reason));
  if (error.isQuiet) return STATUS.notExecutable;
  if (error.code === "E2BIG") {
    say(msg("The arguments and exported variables are larger than the system allows."));
    return STATUS.failure;
  }
  if (error.code === "ENOEXEC") {
    say(msg("the file could not be run by the operating system."));
    shell.warn(
      path.endsWith(".fish")
        ? msg("exec: fish scripts require an interpreter directive (must start with '#!/path/to/fish').")
        : msg("exec: Maybe the interpreter directive (#! line) is broken?"),
    );
    return STATUS.notExecutable;
  }
  const interpreter = error.code === "ENOENT" || error.code === "EACCES" ? await interpreterOf(task, path) : undefined;
  if (interpreter?.endsWith("\r")) {
    say(msg("The file uses Windows line endings (\\r\\n). Run dos2unix or similar to fix it."));
  } else if (interpreter && !task.files.canAccess(interpreter, "execute")) {
    say(msg("The file specified the interpreter '%s', which is not an executable command.", interpreter));
  } else say(wordsOf(error));
  return error.code === "ENOENT" ? STATUS.unknownCommand : STATUS.notExecutable;
}

async function interpreterOf(task: Task, path: string): Promise<string | undefined> {
  const { files } = task;
  if (!files.canAccess(path, "read")) return;
  const file = await files.open(path, "read");
  try {
    return /^#! *([^ \t\n]+)/.exec(decode(file.readAt(0, 256)))?.[1];
  } finally {
    file.close();
  }
}
