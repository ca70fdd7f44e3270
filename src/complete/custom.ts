// Finds the rules for a command and for those that it wraps, and applies them.
import { findProgram } from "../interp/runtime/programs.ts";
import { Scope } from "../interp/state/scope.ts";
import { assignmentSign, unescape } from "../syntax/escape.ts";
import { type Token, tokenize } from "../syntax/tokens.ts";
import { basename, joinPath, normalizePath } from "../text/paths.ts";
import { ArgumentCompleter, type Situation } from "./arguments.ts";
import { Conditions } from "./conditions.ts";
import { builtinRules } from "./derived.ts";
import { COBRA_TOOLS, GENERATORS } from "./discover/known-tools.ts";
import type { Program } from "./discover/walk.ts";
import { ANY_MARK, expandQuietly } from "./expansion.ts";
import { CompletionFiles } from "./loader.ts";
import { splice } from "./place.ts";
import { type Prelude, splitPrelude } from "./prelude.ts";
import { type Rule, rulesOf, spell } from "./rules.ts";
import type { Search } from "./search.ts";
import { temporaryLineOf } from "./temporary-line.ts";
import type { Line } from "./types.ts";

/** Runs `work` with `NAME=value` words in force. A value that needs a substitution is empty. */
export async function withAssignments<T>(
  { task }: Search,
  assignments: readonly string[],
  work: () => Promise<T>,
): Promise<T> {
  const outer = task.scope;
  const scope = task.scope = new Scope(outer);
  try {
    for (const word of assignments) {
      const sign = assignmentSign(word);
      const values = await expandQuietly(task, word.slice(sign + 1));
      task.set(word.slice(0, sign), values, { scope: "local", exported: true, silent: true });
    }
    return await work();
  } finally {
    task.scope = outer;
    scope.leave();
  }
}

export class CustomCompleter {
  offersFiles = true;
  /** The command is `cd`, or wraps it. */
  changesFolder = false;
  private readonly visitedWraps = new Set<string>();

  constructor(private readonly search: Search, private readonly situation: Situation) {}

  /** `words` are the command and its finished arguments; `start` is where their prelude begins in the line. */
  async visit(line: Line, start: number, words: Prelude["words"]): Promise<void> {
    const { search } = this;
    const { task } = search;
    const [commandWord] = words;
    const values = await expandQuietly(task, commandWord.text);
    if (values.length !== 1 || values[0] === "" || ANY_MARK.test(values[0]) || search.isCancelled) return;
    const [command] = values;
    this.changesFolder ||= command === "cd";

    const args = words.slice(1).map(({ text }) => unescape(text, { tolerant: true }));
    const { written, program } = await this.findRules(command, args);
    const run = async () => {
      const { situation } = this, conditions = new Conditions(search);
      if (!program) return new ArgumentCompleter(search, written, situation, conditions).run();
      const { learn, mergeRules } = await import("./learned.ts");
      const { rules, reply } = await learn(search, { program, args, written, conditions, situation });
      return new ArgumentCompleter(search, mergeRules(written, rules), situation, conditions).run(reply);
    };
    // Conditions count words from the command, so they must not see what stands before it.
    const visible = replaceIn(line, start, commandWord.start, "");
    const verdict = search.forSuggestion
      ? await run()
      : await temporaryLineOf(task.shell).during(visible, run, task.interrupt.abortSignal);
    this.offersFiles = verdict ?? this.offersFiles;

    for (const target of task.shell.state.wraps.get(command) ?? task.shell.state.wraps.get(basename(command)) ?? []) {
      await this.visitWrapped(command, target, replaceIn(line, start, commandWord.end, target), start, words.slice(1));
    }
  }

  private async visitWrapped(command: string, target: string, line: Line, start: number, args: Token[]): Promise<void> {
    const tokens = tokenize(line.text, { start, end: start + target.length });
    const { assignments, words } = splitPrelude(tokens.filter(({ kind }) => kind === "word"), "");
    const link = `${command}\0${words[0]?.text}`;
    if (words.length === 0 || this.visitedWraps.has(link)) return;
    this.visitedWraps.add(link);
    await withAssignments(this.search, assignments, () => this.visit(line, start, [...words, ...args]));
  }

  /** Gives a `program` if more is to be learned from it. */
  private async findRules(command: string, args: readonly string[]): Promise<{ written: Rule[]; program?: Program }> {
    const { task, forSuggestion } = this.search;
    const { shell } = task;
    const store = rulesOf(shell);
    const name = basename(command);
    const found = findProgram(task, command), onPath = name === command ? found : findProgram(task, name);
    const path = found && normalizePath(joinPath(task.pwd, found));
    // A file of completions may run its command, so it is read only if there is one by that name.
    const isFunction = await shell.functions.find(shell.internalTask(task), name) !== undefined;
    const exists = isFunction || shell.builtins.has(name) || onPath !== undefined;
    const files = shell.parts.completionFiles ??= new CompletionFiles();
    // Generated files often begin by erasing, and must still be read again when they change.
    const origin = exists && (!store.declined.has(name) || files.hasSeen(name)) ? await files.load(task, name) : "none";
    const written = store.find(name, path);
    if (!exists || store.erased.has(name)) return { written };

    const builtin = name === command && await shell.builtins.load(name);
    // With no letter to go by, the first subcommand is no likelier than the others.
    const isGuess = forSuggestion && this.situation.typed === "";
    if (builtin) {
      // A table may say that an option holds only in some place.
      const placed = new Set(written.flatMap(({ option, place }) => option && place ? spell(option) : []));
      const declared = builtinRules(builtin, args[0]).filter(({ option }) => !option || !placed.has(spell(option)));
      return { written: [...isGuess ? [] : declared, ...written] };
    }
    if (forSuggestion || origin === "installed" || path === undefined) return { written };
    const program = { name, path, isOnPath: onPath?.startsWith("/") === true && normalizePath(onPath) === path };
    if (GENERATORS.has(name)) {
      const { GeneratedCompletions } = await import("./discover/generators.ts");
      const generated = shell.parts.generatedCompletions ??= new GeneratedCompletions();
      if (await generated.load(task, program)) return { written: store.find(name, path) };
    }
    // Whoever wrote rules or a wrap for a command that has no file has said all that they want.
    const isSettled = origin === "none" && (written.length > 0 || shell.state.wraps.has(name));
    return isSettled && !COBRA_TOOLS.has(name) ? { written } : { written, program };
  }
}

function replaceIn(line: Line, start: number, end: number, text: string): Line {
  return { text: splice(line.text, { start, end }, text), cursor: line.cursor + text.length - (end - start) };
}
