// Completes the name of a command.
import { abbreviationsOf } from "../builtins/abbreviations.ts";
import { msg } from "../i18n/message.ts";
import { translate } from "../interp/runtime/translator.ts";
import { escape, unescape } from "../syntax/escape.ts";
import type { Keyword } from "../syntax/keywords.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { completePath } from "./files.ts";
import { matcher } from "./match.ts";
import { change, type Search } from "./search.ts";

/** Where a name is of several kinds, the first description that is offered for it stays. */
export async function completeCommand(search: Search, source: string, keyword: Keyword | undefined): Promise<void> {
  const { task, forSuggestion } = search;
  const { shell } = task;
  const typed = unescape(source, { tolerant: true });
  if (/\/|^~/.test(source)) return completePath(search, source, { kinds: "commands", describes: true });

  const compare = matcher(typed, !forSuggestion);
  const offer = async (names: Iterable<string>, describe: (name: string) => MaybePromise<string>): Promise<void> => {
    for (const name of names) {
      const match = compare(name);
      if (!match || !search.wants(match)) continue;
      const description = forSuggestion ? "" : translate(task, await describe(name));
      search.add({ ...change("", typed, name, match), description, noSpace: false });
    }
  };
  const onlyPrograms = keyword === "command" || keyword === "exec";
  const describeFunction = (name: string) => shell.functions.get(name)?.description ?? "";
  let functions: string[] = [];
  if (!onlyPrograms && keyword !== "builtin") {
    for (const { name, regex, commands, replacement, description: note } of abbreviationsOf(shell).all) {
      const match = regex === undefined && commands.length === 0 && compare(name);
      if (!match) continue;
      // No space follows, so that typing one expands it.
      const description = task.translate(msg("Abbreviation: %s", replacement)) +
        (note === undefined ? "" : ` # ${note}`);
      search.add({ ...change("", typed, name, match), description, noSpace: true });
    }
    functions = shell.functions.names(task).filter((name) => typed[0] === "_" || name[0] !== "_");
    await offer(functions.filter(describeFunction), describeFunction);
  }
  if (!onlyPrograms) {
    await offer(shell.builtins.publicNames, async (name) => (await shell.builtins.load(name)!).summary);
  }
  if (keyword === "builtin") return;

  const summaries = await readSummaries(search, typed);
  const describeProgram = (name: string) => summaries.get(name);
  for (const base of new Set(task.values("PATH"))) {
    await completePath(search, source, { kinds: "programs", base, describes: true, describeProgram });
  }
  await offer(functions, describeFunction);
  await completePath(search, source, { kinds: "folders", describes: true });
}

/** What the manual says of the programs that start so. A single letter would match too many. */
async function readSummaries({ task, forSuggestion }: Search, typed: string): Promise<Map<string, string>> {
  const summaries = new Map<string, string>();
  if (forSuggestion || !/^\w[\w.+-]+$/.test(typed)) return summaries;
  for (const line of (await task.capture(`__fish_describe_command ${escape(typed)}`)).items) {
    const [name, summary] = line.split("\t");
    if (summary) summaries.set(name, summary[0].toUpperCase() + summary.slice(1));
  }
  return summaries;
}
