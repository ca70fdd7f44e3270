// Decides what kind of word is being completed, and gathers its completions.
import { msg } from "../i18n/message.ts";
import type { Task } from "../interp/runtime/task.ts";
import { assignmentSign, unescape } from "../syntax/escape.ts";
import { joinPath } from "../text/paths.ts";
import { completeWord, escapeValue } from "./apply.ts";
import { completeCommand } from "./commands.ts";
import { CustomCompleter, withAssignments } from "./custom.ts";
import { completePath } from "./files.ts";
import { completeKey, completeUser, completeVariable } from "./names.ts";
import { type Place, placeAt } from "./place.ts";
import { splitPrelude } from "./prelude.ts";
import { rulesOf } from "./rules.ts";
import { Search } from "./search.ts";
import type { Completion, Line } from "./types.ts";

const DEEPEST_RECURSION = 24;
const LONGEST_WORD = 4096;
const SIGINT = 2;

/** The best completions of the word that touches the cursor, in the order to show them. None once aborted. */
export async function complete(task: Task, line: Line, signal?: AbortSignal): Promise<Completion[]> {
  const store = rulesOf(task.shell);
  if (store.depth >= DEEPEST_RECURSION) {
    task.shell.warn(msg("error: completion reached maximum recursion depth, possible cycle?"));
    return [];
  }
  store.depth++;
  try {
    return await find(task, line, false, signal);
  } finally {
    store.depth--;
  }
}

/** The likeliest whole line that begins as `text` does, in some case. It runs no conditions or substitutions. */
export async function suggestCompletion(task: Task, text: string, signal?: AbortSignal): Promise<string | undefined> {
  if (/['"]$/.test(text)) return undefined;
  const line = { text, cursor: text.length };
  const { word, earlier } = placeAt(line);
  const given = new Set(word.text === "" ? [] : earlier.slice(1).map((argument) => argument.text));
  const flaws = (completion: Completion): number => {
    const whole = (completion.replacesToken ? "" : word.text) + escapeValue(completion);
    return (completion.replacesToken ? 4 : 0) + (given.has(whole) ? 2 : 0) + (whole.endsWith("~") ? 1 : 0);
  };
  const best = (await find(task, line, true, signal)).reduce<Completion | undefined>(
    (best, completion) => best && flaws(best) <= flaws(completion) ? best : completion,
    undefined,
  );
  const suggestion = best && text.slice(0, word.start) + completeWord(word.text, best) + (best.noSpace ? "" : " ");
  return suggestion?.toLowerCase().startsWith(text.toLowerCase()) && suggestion !== text ? suggestion : undefined;
}

async function find(from: Task, line: Line, forSuggestion: boolean, signal?: AbortSignal): Promise<Completion[]> {
  const place = placeAt(line);
  if (place.role === "comment" || place.word.text.length > LONGEST_WORD || signal?.aborted) return [];
  const search = new Search(from.shell.internalTask(from), forSuggestion);
  const cancel = () => search.task.interrupt.raise(SIGINT);
  signal?.addEventListener("abort", cancel);
  const braces = splitAtOpenBrace(line.text, place.word);
  const source = braces?.source ?? withLiteralBrackets(place);
  try {
    await gather(search, { text: line.text, cursor: place.word.end }, place, source);
  } finally {
    signal?.removeEventListener("abort", cancel);
  }
  if (search.isCancelled) return [];

  const keepsTilde = /^~|[=:]~\//.test(place.word.text);
  const results = search.results().map((completion) => keepsTilde ? { ...completion, keepsTilde } : completion);
  if (source === place.word.text) return results;
  // The bracket must be escaped in the line too, or the word would never end.
  if (!braces) {
    return results.map((each) => ({ ...each, text: completeWord(source, each), replacesToken: true, isSource: true }));
  }
  return results.flatMap((completion) => {
    const inBraces = { ...completion, noSpace: true, isInBraces: true };
    if (!completion.replacesToken) return inBraces;
    return braces.isWhole ? { ...inBraces, text: braces.before + escapeValue(inBraces), isSource: true } : [];
  });
}

/** A `[` that is not closed, and follows no variable's name, is part of a file's name, as in `photo[old]`. */
function withLiteralBrackets({ word: { text, start, open }, earlier }: Place): string {
  const isIndex = earlier[0]?.text === "set" && /^\w+\[/.test(text) || /\$[\p{L}\p{N}_]+\[/u.test(text);
  return isIndex ? text : text.replace(/\[/g, (bracket, at: number) => open.includes(start + at) ? "\\[" : bracket);
}

/** In `a{b,c` the word to complete is `ac`. It `isWhole` if nothing stands before the braces. */
function splitAtOpenBrace(
  text: string,
  word: Place["word"],
): { source: string; before: string; isWhole: boolean } | undefined {
  const brace = word.open.find((at) => text[at] === "{");
  if (brace === undefined) return undefined;
  const choice = /(?:\\.|[^\\{,])*$/s.exec(text.slice(brace, word.end))![0];
  const before = text.slice(word.start, word.end - choice.length);
  return { source: text.slice(word.start, brace) + choice.trimStart(), before, isWhole: brace === word.start };
}

async function gather(search: Search, line: Line, place: Place, source: string): Promise<void> {
  const { assignments, keyword, words } = splitPrelude(place.earlier, source);
  await withAssignments(search, search.forSuggestion ? [] : assignments, async () => {
    completeVariable(search, source);
    completeKey(search, source, words[0]?.text === "set");
    completeUser(search, source);
    if (!search.isEmpty || place.role === "text") return;
    if (place.role === "redirection target") return completePath(search, source, { kinds: "all" });
    if (words.length === 0) {
      if (assignmentSign(source) >= 0) return completeAfterSeparators(search, source);
      if (source !== "" || !search.forSuggestion) await completeCommand(search, source, keyword);
      return;
    }

    const values = words.map(({ text }) => unescape(text, { tolerant: true }));
    const custom = new CustomCompleter(search, {
      typed: unescape(source, { tolerant: true }),
      previous: values.length > 1 ? values.at(-1)! : "",
      takesOptions: !values.includes("--"),
    });
    await custom.visit(line, place.earlier[0].start, words);
    if (!custom.offersFiles) return;
    if (custom.changesFolder) await completeDestination(search, source);
    else if (source !== "" || !search.forSuggestion) await completeFile(search, source);
  });
}

async function completeFile(search: Search, source: string): Promise<void> {
  // An option should not be taken for a garbled file name.
  await completePath(search, source, { kinds: "all", onlyStarts: source.startsWith("-") });
  // A suggestion does not learn what an option takes, so it guesses at a file only once a name has begun.
  if (!search.forSuggestion || !/^-[^=]*=$/.test(source)) await completeAfterSeparators(search, source);
}

/** If nothing else fits, a path may follow the first `=` of a word, or its last `=` or `:`. */
async function completeAfterSeparators(search: Search, source: string): Promise<void> {
  const separators = [...source.matchAll(/\\.|"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|[=:]/gs)]
    .filter(([text]) => text === "=" || text === ":");
  for (const separator of new Set([separators.find(([text]) => text === "="), separators.at(-1)])) {
    if (!separator || !search.isEmpty) continue;
    const before = unescape(source.slice(0, separator.index + 1), { tolerant: true });
    await completePath(search, source.slice(separator.index + 1), { kinds: "all", before });
  }
}

/** The folders that `cd` can reach. */
async function completeDestination(search: Search, source: string): Promise<void> {
  const { task } = search;
  const searchesPath = !/^(?:[/~]|\.\.?(?:\/|$))/.test(source);
  for (const folder of new Set([".", ...searchesPath ? task.values("CDPATH") ?? [] : []])) {
    const base = joinPath(task.pwd, folder);
    await completePath(search, source, { kinds: "folders", base, isLogical: true, descends: search.forSuggestion });
  }
}
