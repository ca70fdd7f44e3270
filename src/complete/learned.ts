// Adds what an installed program and its manual say to the rules that were written for it.
import type { Situation } from "./arguments.ts";
import type { Conditions } from "./conditions.ts";
import { COBRA_TOOLS, type Protocol } from "./discover/known-tools.ts";
import { askTool, type Reply, usesArgcomplete } from "./discover/protocols.ts";
import { mayRunHelp } from "./discover/sources.ts";
import { discover, type Discovery, type Program } from "./discover/walk.ts";
import type { DocumentedOption } from "./read/usage.ts";
import { optionName, type Rule, spell } from "./rules.ts";
import type { Search } from "./search.ts";

export interface Learned {
  readonly rules: readonly Rule[];
  /** What the tool itself said about this very word. */
  readonly reply?: Reply;
}

export interface Request {
  readonly program: Program;
  /** The finished arguments. */
  readonly args: readonly string[];
  readonly written: readonly Rule[];
  readonly conditions: Conditions;
  readonly situation: Situation;
}

const NOTHING: Learned = { rules: [] };

/** The first rule to offer a word describes it, so operands that were written without a description come last. */
export function mergeRules(written: readonly Rule[], learned: readonly Rule[]): Rule[] {
  const isBare = ({ option, description, keepsOrder }: Rule) => !option && description === "" && !keepsOrder;
  return [...written.filter((rule) => !isBare(rule)), ...learned, ...written.filter(isBare)];
}

export async function learn(search: Search, request: Request): Promise<Learned> {
  const { task } = search;
  const { program, args, written, conditions, situation: { typed, previous, takesOptions } } = request;
  const ask = (protocol: Protocol) => askTool(task, program, protocol, [...args, typed]);
  if (program.isOnPath && COBRA_TOOLS.has(program.name)) {
    const reply = await ask("cobra");
    if (reply) return { rules: [], reply };
  }
  const isOption = takesOptions && typed.startsWith("-");
  if (!isOption && looksLikePath(typed)) return NOTHING;
  const mayBeValue = takesOptions && previous.startsWith("-");
  const mayBeSubcommand = !isOption && (written.length === 0 || await offersOnlyWords(request));
  if (!isOption && !mayBeValue && !mayBeSubcommand) return NOTHING;

  const words = written.some(({ place }) => place) ? await conditions.operands() : args;
  const found = await discover(
    task,
    program,
    words,
    (before, word) =>
      written.some(({ option, place, candidates }) =>
        !option && candidates.split(" ").includes(word) && place?.matches(before)
      ),
  );
  const rules = await optionRules(request, found);
  const { subcommands, takesFiles } = found.usage;
  const valued = rules.filter(({ option, requiresParameter }) => requiresParameter && spell(option!) === previous);
  if (mayBeSubcommand && valued.length === 0 && !found.hasOperands && subcommands.length > 0) {
    const isWanted = subcommands.some(({ name }) => name.startsWith(typed));
    return { rules: [...rules, { ...EMPTY_RULE, terms: subcommands, noFiles: isWanted && !takesFiles }] };
  }

  // What no list can hold, such as the names of a project's environments, only the tool itself can tell.
  const isAnswered = valued.some(({ terms }) => terms?.length);
  if (isOption || isAnswered || written.length > 0 || !program.isOnPath || !mayRunHelp(task)) return { rules };
  const protocol = usesArgcomplete(task, program) ? "argcomplete" : found.protocol;
  return { rules, reply: protocol && await ask(protocol) };
}

const EMPTY_RULE = { candidates: "", description: "", conditions: [] };

function looksLikePath(word: string): boolean {
  return /^[.~]|\//.test(word);
}

/** Where the written rules list fixed words and no files, the program may have more subcommands. */
async function offersOnlyWords({ written, conditions }: Request): Promise<boolean> {
  const holding = await conditions.filter(written.filter(({ option, place }) => !option && place));
  return holding.some(({ candidates }) => /^\w/.test(candidates)) && !holding.some(({ forcesFiles }) => forcesFiles);
}

async function optionRules({ written, conditions, situation }: Request, found: Discovery): Promise<Rule[]> {
  const options = written.filter(({ option }) => option);
  const holding = await conditions.filter(options);
  // After `sudo ls`, or a subcommand that only the written rules know, these would be the wrong command's options.
  const placed = options.filter(({ place }) => place?.matches(found.subcommands));
  const witnesses = placed.length > 0 ? placed : options.filter(({ place }) => !place);
  const isElsewhere = found.hasOperands && options.length > 0 && !witnesses.some((rule) => holding.includes(rule));
  if (isElsewhere) return [];
  const known = new Map(holding.map((rule) => [spell(rule.option!), rule]));
  const allowsFiles = looksLikePath(situation.typed.replace(/^-[^=]*=?/, ""));
  return found.usage.options.flatMap((option) =>
    option.names.flatMap((name) => {
      const rule = ruleOf(option, name, allowsFiles), other = known.get(name);
      if (!other) return rule;
      // The written rule says whether there is a value, and of what kind. Only a fixed list of them can fall behind.
      const isList = other.noFiles && !other.candidates.startsWith("(");
      return isList ? { ...rule, requiresParameter: other.requiresParameter, noFiles: true } : [];
    })
  );
}

function ruleOf(
  { description, value, takesFiles, choices }: DocumentedOption,
  name: string,
  allowsFiles: boolean,
): Rule {
  return {
    ...EMPTY_RULE,
    option: optionName(name),
    description,
    terms: choices,
    requiresParameter: value === "required",
    noFiles: value !== "none" && !takesFiles && !allowsFiles,
  };
}
