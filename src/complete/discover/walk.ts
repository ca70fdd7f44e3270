// Follows a command line through a program's subcommands, learning about each.
import { findProgram } from "../../interp/runtime/programs.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { mergeUsages, type Usage } from "../read/usage.ts";
import type { Protocol } from "./known-tools.ts";
import { findPage, manualRoots } from "./pages.ts";
import { helpOf, manualOf, mayRunHelp } from "./sources.ts";

export interface Program {
  readonly name: string;
  readonly path: string;
  /** Only such a program is run. A folder of `$PATH` that is relative does not count. */
  readonly isOnPath: boolean;
}

export interface Discovery {
  readonly usage: Usage;
  /** The subcommands on the line that `usage` is about, as typed. */
  readonly subcommands: readonly string[];
  /** Other operands follow those. */
  readonly hasOperands: boolean;
  readonly protocol: Protocol | undefined;
}

const DEEPEST_SUBCOMMAND = 4;

/** `args` are the finished arguments. `isKnown` tells whether other rules have `word` as a subcommand there. */
export async function discover(
  task: Task,
  program: Program,
  args: readonly string[],
  isKnown: (subcommands: readonly string[], word: string) => boolean,
): Promise<Discovery> {
  const roots = manualRoots(task, program.path);
  const pageOf = (words: readonly string[]) => findPage(task.files, roots, [words.join("-"), words.join("_")]);
  const learn = async (words: readonly string[], page: string | undefined, mayRun: boolean) => {
    const [help, manual] = await Promise.all([
      mayRun && program.isOnPath && mayRunHelp(task) ? helpOf(task, program.path, words) : undefined,
      page === undefined ? undefined : manualOf(task, page, words),
    ]);
    return { help, manual };
  };

  let words = [program.name];
  const root = await learn(words, pageOf(words), true);
  let help = root.help;
  let usage = merged(help, root.manual);
  const subcommands: string[] = [];
  const result = (hasOperands: boolean) => ({ usage, subcommands, hasOperands, protocol: root.help?.protocol });
  for (let at = 0; at < args.length; at++) {
    const typed = args[at];
    if (typed === "--" || subcommands.length === DEEPEST_SUBCOMMAND) return result(true);
    if (/^[-+]./.test(typed)) {
      if (takesNextWord(usage, typed)) at++;
      continue;
    }
    if (!/^\w[\w:.+-]*$/.test(typed) || task.interrupt.signal) return result(true);
    const names = usage.subcommands.map(({ name }) => name);
    const hasProgram = findProgram(task, [...words, typed].join("-")) !== undefined;
    const isListed = names.includes(typed) || isKnown(subcommands, typed) || hasProgram && names.length > 0;
    // Some programs take a subcommand's first letters.
    const spellings = [typed, ...names.filter((name) => name.startsWith(typed))];
    const name = names.includes(typed)
      ? typed
      : spellings.find((each) => pageOf([...words, each])) ?? (isListed ? typed : undefined);
    if (name === undefined) return result(true);

    words = [...words, name];
    subcommands.push(typed);
    const found = await learn(words, pageOf(words), isListed || names.includes(name));
    // A program with one --help for all its subcommands lists them again.
    const isRepeated = found.help?.subcommands.some((term) => term.name === name) &&
      found.help.subcommands.length === help?.subcommands.length;
    help = isRepeated ? undefined : found.help;
    const own = merged(help, found.manual);
    usage = own.options.length > 0 ? own : { ...own, options: usage.options };
  }
  return result(false);
}

/** By help, with the page that it was merged with. The cache gives the same objects at each Tab. */
const merges = new WeakMap<Usage, { readonly manual: Usage; readonly usage: Usage }>();

function merged(help: Usage | undefined, manual: Usage | undefined): Usage {
  if (!help || !manual) return help ?? manual ?? mergeUsages([]);
  if (merges.get(help)?.manual !== manual) merges.set(help, { manual, usage: mergeUsages([help, manual]) });
  return merges.get(help)!.usage;
}

function takesNextWord({ options }: Usage, word: string): boolean {
  const find = (name: string) => options.find(({ names }) => names.includes(name));
  // In a group such as -it, the last letter is the one that can take the next word.
  const isGroup = /^-[A-Za-z]{2,}$/.test(word) &&
    [...word.slice(1, -1)].every((letter) => find(`-${letter}`)?.value === "none");
  return (find(word) ?? (isGroup ? find(`-${word.at(-1)}`) : undefined))?.value === "required";
}
