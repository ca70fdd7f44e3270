// fish_update_completions: writes a file of completions for each installed manual page.
import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { makeFolders } from "../store/folders.ts";
import { escape } from "../syntax/escape.ts";
import { encode } from "../text/bytes.ts";
import { dirname } from "../text/paths.ts";
import { listPages, manualRoots, readPage } from "./discover/pages.ts";
import { GENERATED_FOLDER } from "./loader.ts";
import { readManual } from "./read/manual.ts";
import type { DocumentedOption } from "./read/usage.ts";
import { optionName, STYLE_FLAGS } from "./rules.ts";

const BAR_WIDTH = 30;
const options = declareOptions({});

export const builtin: Builtin = { summary: "Make completions from the installed manual pages", options, run };

async function run(call: Call): Promise<number> {
  if (call.parse(options).operands.length > 0) return call.misuse(msg("too many arguments"));
  const { task, files } = call;
  const cache = task.text("__fish_cache_dir");
  if (!cache) return call.fail(msg("There is no cache folder to write to"));
  const folder = `${cache}/${GENERATED_FOLDER}`;
  makeFolders(files, folder);
  call.print(call.translate(msg("Parsing man pages and writing completions to %s", folder)));

  const pages = listPages(files, manualRoots(task));
  let done = 0, written = 0;
  for (const [command, path] of pages) {
    await task.yieldIfDue();
    if (task.interrupt.signal) break;
    const { options: found } = await readManual(await readPage(task, path) ?? "", [command]);
    if (found.length > 0) {
      await replaceFile(call, `${folder}/${command}.fish`, completionFile(command, path, found));
      written++;
    }
    showProgress(call, ++done, pages.size);
  }
  if (call.out.isTerminal) call.out.write("\r\x1b[K");
  call.print(call.translate(msg("Found options in %d of %d pages", written, done)));
  return task.interrupt.signal ? STATUS.signalBase + task.interrupt.signal : STATUS.ok;
}

function showProgress({ out }: Call, done: number, total: number): void {
  const percent = (count: number) => Math.floor(count * 100 / total);
  if (!out.isTerminal || done > 1 && percent(done) === percent(done - 1)) return;
  out.write(`\r[${"#".repeat(Math.floor(done * BAR_WIDTH / total)).padEnd(BAR_WIDTH, ".")}] ${done} / ${total}`);
}

/** Every word is escaped, so nothing in a page, or in its name, can become code. */
function completionFile(command: string, page: string, found: readonly DocumentedOption[]): string {
  const lines = found.map(({ names, choices, value, takesFiles, description }) => {
    const words = ["complete", "-c", command];
    for (const { style, name } of names.map(optionName)) words.push(STYLE_FLAGS[style], name);
    if (value === "required") words.push("-r");
    if (value !== "none" && !takesFiles) words.push("-f");
    if (choices.length > 0) words.push("-a", choices.map(({ name }) => escape(name)).join(" "));
    if (description) words.push("-d", description);
    return words.map((word) => escape(word)).join(" ");
  });
  return [`# Generated from the manual page ${escape(page)}`, ...lines, ""].join("\n");
}

/** Another shell may be sourcing the file, so it changes in one step. */
async function replaceFile({ files, host, shell }: Call, path: string, text: string): Promise<void> {
  const draft = `${dirname(path)}/.draft-${host.process.pid}`;
  const file = await files.open(draft, "write", 0o666 & ~shell.state.umask);
  try {
    await file.write(encode(text));
  } finally {
    file.close();
  }
  files.rename(draft, path);
}
