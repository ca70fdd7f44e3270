// Advice under a command line that went wrong: the line rewritten from bash, or the command that was probably meant.
import { ShellLookups } from "../../highlight/lookups.ts";
import { HostError } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { STATUS } from "../../interp/state/status.ts";
import type { History } from "../../store/history.ts";
import { readRegular } from "../../store/regular-file.ts";
import { escape, unescape } from "../../syntax/escape.ts";
import { indent } from "../../syntax/indentation.ts";
import { outline } from "../../syntax/outline.ts";
import { parse } from "../../syntax/parser.ts";
import { decode } from "../../text/bytes.ts";
import type { Surroundings } from "../bash/builtins.ts";
import type { Sign } from "../bash/source.ts";
import { translateBash } from "../bash/translate.ts";
import { bindingsOf, DEFAULT_MODE } from "../bindings/bindings.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";
import { phraseRow } from "./phrase-book.ts";
import { intendedCommand } from "./spelling.ts";

const LARGEST_SOURCED_BYTES = 1 << 20;

export interface Hint {
  /** Translated, and without a final newline. */
  readonly text: string;
  /** The whole command line, mended. */
  readonly correction?: string;
}

/** For a line that has signs of bash of one of these kinds. */
export async function bashHint(task: Task, line: string, kinds: readonly Sign["kind"][]): Promise<Hint | undefined> {
  if (line.length > LONGEST_ANALYSED) return undefined;
  const { code, obstacle, signs } = translateBash(line, surroundingsOf(task));
  const sign = signs.find(({ kind }) => kinds.includes(kind));
  if (!sign) return undefined;
  const { syntax } = task.shell.features;
  if (code && code !== line.trim() && parse(code, syntax).problems.every(({ incomplete }) => incomplete)) {
    const shown = (code.includes("\n") ? indent(code, syntax) : code).replace(/^/gm, "    ");
    const heading = task.translate(msg("That looks like bash. In Shoal it is:"));
    return { text: [heading, shown, ...keyAdvice(task)].join("\n"), correction: code };
  }
  const phrase = code ? sign.phrase : obstacle;
  const row = phrase && await phraseRow(phrase);
  const lines: Message[] = row
    ? [msg("That looks like bash. For bash's %s, Shoal has: %s", row.bash, row.shoal)]
    : [msg("That looks like bash, which Shoal does not run.")];
  return { text: [...lines, msg("See `help from-bash`.")].map((line) => task.translate(line)).join("\n") };
}

/** For a line that `task` has just run. */
export async function hintAfterRunning(task: Task, line: string, history: History): Promise<Hint | undefined> {
  const hint = await bashHint(task, line, ["command"]);
  const wasUnknown = (task.pipestatus ?? [task.status]).includes(STATUS.unknownCommand);
  return hint ?? (wasUnknown && line.length <= LONGEST_ANALYSED ? spellingHint(task, line, history) : undefined);
}

function spellingHint(task: Task, line: string, history: History): Hint | undefined {
  const lookups = new ShellLookups(task);
  const unknown = outline(line).find(({ part, token }) =>
    part === "command" && token.plain && lookups.commandRole(token.text, undefined) === "error"
  )?.token;
  const intended = unknown && intendedCommand(task, unknown.text, history);
  if (!intended) return undefined;
  return {
    text: [task.translate(msg("Did you mean `%s`?", intended)), ...keyAdvice(task)].join(" "),
    correction: line.slice(0, unknown.start) + escape(intended) + line.slice(unknown.end),
  };
}

function keyAdvice(task: Task): string[] {
  const key = bindingsOf(task.shell).keyFor("accept-correction", task.text("fish_bind_mode") || DEFAULT_MODE);
  return key ? [task.translate(msg("Press %s to put that in the command line.", key))] : [];
}

function surroundingsOf(task: Task): Surroundings {
  const lookups = new ShellLookups(task);
  return {
    isCommand: (name) => lookups.commandRole(escape(name), undefined) !== "error",
    isEmpty: (name) => !task.values(name)?.length,
    sourceArguments(word) {
      const path = unescape(
        word.replace(/^("?)(~|\$HOME)(?=\/)/, (_, quote) => `${escape(task.text("HOME") ?? "")}${quote}`),
      );
      if (!path || path.endsWith(".fish") || !hasSyntaxError(task, path)) return undefined;
      const twin = (name: string) => `${name.replace(/\.(ba)?sh$/, "")}.fish`;
      return task.files.stat(twin(path))
        ? word.replace(/^(.*?)(["']?)$/, (_, name, quote) => twin(name) + quote)
        : `--bash ${word}`;
    },
  };
}

function hasSyntaxError(task: Task, path: string): boolean {
  const found = task.files.stat(path);
  if (found?.kind !== "file" || found.size > LARGEST_SOURCED_BYTES) return false;
  try {
    return parse(decode(readRegular(task.files, path)), task.shell.features.syntax).problems.length > 0;
  } catch (error) {
    if (error instanceof HostError) return false;
    throw error;
  }
}
