// Assignments, and the simple commands that have another name or other options here.
import type { Chain } from "./condition.ts";
import { arithmeticCommand } from "./expansions.ts";
import { type Phrase, type Source, Untranslatable } from "./source.ts";
import { asArgument, asString, literalOf, type Word } from "./word.ts";

/** What the translation needs to know about the running shell. */
export interface Surroundings {
  isCommand(name: string): boolean;
  /** Whether a variable has no items. */
  isEmpty(name: string): boolean;
  /** The arguments that `source` needs for a file that is not in Shoal's language. */
  sourceArguments(file: string): string | undefined;
}

export interface Assignment {
  readonly name: string;
  readonly appends?: boolean;
  readonly value: Word | { readonly items: readonly Word[] };
}

export type Argument = Word | Assignment;

const SHELL_OPTIONS: readonly (readonly [RegExp, Phrase])[] = [
  [/^[-+]\w*[eu]|errexit|nounset|pipefail/, "strict"],
  [/^[-+]\w*x|xtrace/, "trace"],
  [/ vi$/, "vi"],
];

export class SimpleCommands {
  /** The local variables of the function that is being read. */
  locals: Set<string> | undefined;

  constructor(private readonly source: Source, private readonly surroundings: Surroundings) {}

  /** In a bash function, a variable is global unless it was declared. */
  assign(name: string, flags = this.locals && !this.locals.has(name) ? "g" : ""): string {
    return `set ${flags && `-${flags} `}${name}`;
  }

  translate(assignments: readonly Assignment[], [command, ...args]: readonly Argument[]): Chain {
    if (!command || "name" in command) {
      for (const { name } of assignments) {
        if (/^(PS1|PROMPT_COMMAND)$/.test(name)) this.#refuse("prompt");
        this.source.note("assignment");
      }
      return all(assignments.map((assignment) => this.#set(assignment)));
    }
    const name = literalOf(command) ?? "";
    const prefix = assignments.filter((each) =>
      !(name === "read" && each.name === "IFS" && written(each) === "IFS=''")
    );
    const rewritten = this.#rewrite(name, args);
    if (rewritten && prefix.length === 0) return all(rewritten);
    const words = rewritten ?? [asArgument(command), ...args.map(written)];
    return { code: [...prefix.map(written), ...words].join(" ") };
  }

  #rewrite(name: string, args: readonly Argument[]): string[] | undefined {
    const words = args.map(written);
    const line = (...start: string[]) => [[...start, ...words].join(" ")];
    if (words.includes("!!")) this.#refuse("history");
    switch (name) {
      case "set":
        if (!/^([-+][eux]+|[-+][eux]*o \w+)( [-+]o \w+)*$/.test(words.join(" "))) return;
        // On their own, `set -x` and `set -u` list variables here.
        if (!/^-[ux]$/.test(words.join(" "))) this.#refuse(shellOption(words));
        throw new Untranslatable(shellOption(words));
      case "export":
        if (args.some((arg) => "name" in arg && this.#wouldVanish(arg))) this.source.note(undefined, "command");
        return;
      case "read": {
        const kept = words.filter((word) => word !== "-r").map((word) => word.replace(/^-r?p$/, "-P"));
        const hasName = /^\w+$/.test(kept.at(-1) ?? "") && !/^-[Pndt]$/.test(kept.at(-2) ?? "");
        return [["read", ...kept, ...hasName ? [] : ["REPLY"]].join(" ")];
      }
      case "[":
      case "test":
        return [[name, ...words.map((word) => word === "==" ? "=" : word)].join(" ")];
      case "source":
      case ".": {
        const file = words.length > 0 ? this.surroundings.sourceArguments(words[0]) : undefined;
        if (!file) return;
        this.source.note(undefined, "command");
        words.shift();
        return line("source", file);
      }
    }
    return name && !this.surroundings.isCommand(name) ? this.#missingBuiltin(name, args, words) : undefined;
  }

  #missingBuiltin(name: string, args: readonly Argument[], words: readonly string[]): string[] | undefined {
    switch (name) {
      case "unset": {
        this.source.note("unset", "command");
        const names = words.filter((word) => !/^-[fv]$/.test(word)).join(" ");
        if (!/^[\w ]+$/.test(names)) throw new Untranslatable("unset");
        return [`${words.includes("-f") ? "functions" : "set"} -e ${names}`];
      }
      case "shift":
        this.source.note("shift", "command");
        if (!/^([1-9]\d*)?$/.test(words.join(" "))) throw new Untranslatable("shift");
        return [`set -e argv[${words[0] ? `1..${words[0]}` : 1}]`];
      case "let":
        this.source.note("arithmetic", "command");
        return words.map((word) => arithmeticCommand(word.replace(/["']/g, ""), (name) => this.assign(name)));
      case "local":
      case "declare":
      case "typeset":
        this.source.note("local", "command");
        return this.#declare(args);
      case "getopts":
        return this.#refuse("getopts");
      case "shopt":
        return this.#refuse(
          words.includes("globstar") ? "globstar" : /(null|fail)glob/.test(`${words}`) ? "nullglob" : undefined,
        );
    }
  }

  #declare(args: readonly Argument[]): string[] {
    const options = args.map(written).filter((word) => word.startsWith("-")).join("");
    const declared = args.filter((arg) => !written(arg).startsWith("-"));
    if (/[^-agx]/.test(options) || declared.length === 0) {
      throw new Untranslatable(options.includes("A") ? "map" : "local");
    }
    const isLocal = this.locals && !options.includes("g");
    return declared.map((arg) => {
      const assignment = "name" in arg ? arg : { name: asArgument(arg), value: { items: [] } };
      if (isLocal) this.locals!.add(assignment.name);
      return this.#set(assignment, (isLocal ? "f" : "g") + (options.includes("x") ? "x" : ""));
    });
  }

  #set({ name, appends, value }: Assignment, flags?: string): string {
    const start = this.assign(name, flags);
    if ("items" in value) {
      return [appends ? start.replace("set", "set -a") : start, ...value.items.map(asArgument)].join(" ");
    }
    return `${start} ${asString(appends ? [{ kind: "value", text: `$${name}`, quote: "" }, ...value] : value)}`;
  }

  /** An unquoted variable with no items removes the word that it is part of. */
  #wouldVanish({ value }: Assignment): boolean {
    return !("items" in value) &&
      value.some(({ kind, text, quote }) =>
        kind === "value" && !quote && /^\$\w+$/.test(text) && this.surroundings.isEmpty(text.slice(1))
      );
  }

  #refuse(phrase: Phrase | undefined): never {
    this.source.note(phrase, "command");
    throw new Untranslatable(phrase);
  }
}

function shellOption(words: readonly string[]): Phrase | undefined {
  return SHELL_OPTIONS.find(([pattern]) => pattern.test(words.join(" ")))?.[1];
}

function written(argument: Argument): string {
  if (!("name" in argument)) return asArgument(argument);
  const { name, appends, value } = argument;
  if ("items" in value) return `${name}=(${value.items.map(asArgument).join(" ")})`;
  return `${name}=${asString(appends ? [{ kind: "value", text: `$${name}`, quote: "" }, ...value] : value)}`;
}

/** `set` passes on the status before it, so `&&` could not join these. */
function all(commands: readonly string[]): Chain {
  return { code: commands.join("; "), isCompound: commands.length > 1 };
}
