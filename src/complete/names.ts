// Completes the names of variables and users, and the keys of maps.
import { msg } from "../i18n/message.ts";
import type { Task } from "../interp/runtime/task.ts";
import { quoteAt } from "../syntax/cursor.ts";
import { escape, escapeInQuotes, unescape, variableNameEnd } from "../syntax/escape.ts";
import { matcher } from "./match.ts";
import { change, type Search } from "./search.ts";

const MOST_ITEMS_SHOWN = 32;

/** Applies if the word ends in `$name`, outside single quotes. */
export function completeVariable(search: Search, source: string): void {
  const quote = quoteAt(source, source.length);
  const { task, forSuggestion } = search;
  const start = source.lastIndexOf("$") + 1;
  if (start === 0 || quote === "'" || variableNameEnd(source, start) < source.length) return;
  const before = source.slice(0, start);
  const typed = source.slice(start);
  if (before.replace(/\\./gs, "_").at(-1) !== "$" || forSuggestion && typed === "") return;

  const compare = matcher(typed, !forSuggestion);
  for (const name of task.shell.variables.names(task)) {
    const match = compare(name);
    if (!match || !search.wants(match)) continue;
    const values = task.values(name) ?? [];
    const namesFolder = /^"?\$$/.test(before) && isFolder(task, values);
    const description = forSuggestion ? "" : task.translate(msg("Variable: %s", describeValues(values)));
    search.add({
      ...change(before, typed, name, match),
      description,
      noSpace: namesFolder,
      namesFolder,
      isSource: true,
    });
  }
}

/** Applies if the word ends in `$map[key`, or is `map[key` among the arguments of `set`. */
export function completeKey(search: Search, source: string, isForSet: boolean): void {
  const quote = quoteAt(source, source.length);
  const found = /(^|(?<!\\)\$)([\p{L}\p{N}_]+)\[((?:\\.|[^\\[\]$'"])*)$/u.exec(source);
  if (!found || quote === "'" || found[1] === "" && !isForSet) return;
  const [, , name, written] = found;
  const before = source.slice(0, source.length - written.length);
  const typed = quote ? written : unescape(written, { tolerant: true });
  const compare = matcher(typed, !search.forSuggestion);
  for (const [key, value] of search.task.variable(name)?.map ?? []) {
    const match = compare(key);
    if (!match || !search.wants(match)) continue;
    const { text, replacesToken } = change("", typed, key, match);
    const spelled = quote ? escapeInQuotes(text, quote) : escape(text, { noQuotes: true });
    const description = search.forSuggestion ? "" : describeValues([value]);
    search.add({
      text: `${replacesToken ? before : ""}${spelled}]`,
      match,
      replacesToken,
      description,
      noSpace: false,
      isSource: true,
    });
  }
}

function isFolder(task: Task, values: readonly string[]): boolean {
  return values.length === 1 && !values[0].endsWith("/") && task.files.stat(values[0])?.kind === "folder";
}

function describeValues(values: readonly string[]): string {
  return values.slice(0, MOST_ITEMS_SHOWN).map((value) => {
    const isQuoted = (values.length > 1 || value.includes(" ")) && !/[\p{Cc}\p{Cs}'\\]/u.test(value);
    return isQuoted ? `'${value}'` : escape(value);
  }).join(" ");
}

/** Applies if the word is `~name`. */
export function completeUser(search: Search, source: string): void {
  if (!/^~[^/]*$/.test(source)) return;
  const typed = source.slice(1);
  const compare = matcher(typed, false);
  for (const { name } of search.task.shell.host.listUsers()) {
    const match = compare(name);
    if (!match) continue;
    const description = search.task.translate(msg("Home for %s", name));
    search.add({ ...change("~", typed, name, match), description, noSpace: true });
  }
}
