// Applies a command's rules to the word being completed.
import { translate } from "../interp/runtime/translator.ts";
import { parseArguments } from "../syntax/parser.ts";
import type { Conditions } from "./conditions.ts";
import type { Reply } from "./discover/protocols.ts";
import { MARKS, runsCommands } from "./expansion.ts";
import { matcher, PREFIX } from "./match.ts";
import { nameMatcher } from "./patterns.ts";
import type { Term } from "./read/usage.ts";
import { type Rule, spell } from "./rules.ts";
import { change, type Search } from "./search.ts";

/** The words around the cursor, unescaped. */
export interface Situation {
  readonly typed: string;
  readonly previous: string;
  /** No `--` has ended the options. */
  readonly takesOptions: boolean;
}

/** Whether files should be offered too; undefined if no rule says. */
export type FilesVerdict = boolean | undefined;

/** A candidate that ends so is likely to be continued. */
const UNFINISHED = /[/=@:.,-]$/;

export class ArgumentCompleter {
  private noFiles = false;
  private forcesFiles = false;

  constructor(
    private readonly search: Search,
    private readonly rules: readonly Rule[],
    private readonly situation: Situation,
    private readonly conditions: Conditions,
  ) {}

  async run(reply?: Reply): Promise<FilesVerdict> {
    const { typed, previous, takesOptions } = this.situation;
    const isOption = takesOptions && typed.startsWith("-");
    const group = isOption ? await this.readShortGroup(typed) : undefined;
    const valueIsRequired = isOption
      ? await this.offerAttachedValues(group)
      : takesOptions && previous.startsWith("-") && await this.offerSeparateValues();
    if (!valueIsRequired) {
      for (const rule of this.rules) {
        const turn = this.search.task.yieldIfDue();
        if (turn) await turn;
        if (!rule.option) await this.offerValues(rule, "");
        else if (isOption) await this.offerOption(rule, group);
      }
    }
    if (reply) this.offerReply(reply);
    return this.forcesFiles || (this.noFiles ? false : undefined);
  }

  private offerReply({ terms, noFiles, noSpace, keepsOrder }: Reply): void {
    const option = /^-[^=]*=/.exec(this.situation.typed)?.[0] ?? "";
    this.offerTerms(terms, terms[0]?.name.startsWith(option) ? "" : option, { noSpace, keepsOrder });
    this.noFiles ||= noFiles;
  }

  /** How much of a word like `-abc` is short options. The group ends at one that requires a value. */
  private async readShortGroup(word: string): Promise<string | undefined> {
    let group = "";
    for (const letter of /^-[^-]/.test(word) ? word.slice(1) : "") {
      const rule = await this.firstApplying(this.rulesFor("short", letter));
      if (!rule) break;
      group += letter;
      if (rule.requiresParameter) break;
    }
    return group ? `-${group}` : undefined;
  }

  /** For `-xVALUE`, `-name=VALUE` and `--name=VALUE`. True if nothing but a value can follow. */
  private async offerAttachedValues(group: string | undefined): Promise<boolean> {
    const { typed } = this.situation;
    let isRequired = false;
    for (const rule of this.rules) {
      if (!rule.option) continue;
      const { style, name } = rule.option;
      const before = style !== "short" ? `${spell(rule.option)}=` : group?.endsWith(name) ? group : undefined;
      if (before === undefined || !typed.startsWith(before)) continue;
      if (await this.offerValues(rule, before) && rule.requiresParameter) isRequired = true;
    }
    return isRequired;
  }

  /** For the word after an option. True if it must be that option's value. */
  private async offerSeparateValues(): Promise<boolean> {
    const { previous } = this.situation;
    const offerAll = async (rules: readonly Rule[]): Promise<Rule[]> => {
      const applied: Rule[] = [];
      for (const rule of rules) if (await this.offerValues(rule, "")) applied.push(rule);
      return applied;
    };
    const old = await offerAll(this.rulesFor("old", previous.slice(1)));
    if (old.some((rule) => rule.requiresParameter)) return true;
    const rules = previous.startsWith("--")
      ? this.rulesFor("long", previous.slice(2))
      : await this.readShortGroup(previous) === previous
      ? this.rulesFor("short", [...previous].at(-1)!)
      : [];
    return (await offerAll(rules.filter((rule) => rule.requiresParameter))).length > 0;
  }

  private async offerOption(rule: Rule, group: string | undefined): Promise<void> {
    const { search, situation: { typed } } = this;
    const option = rule.option!;
    const description = translate(search.task, rule.description);
    if (option.style === "short") {
      const fits = typed === "-" || group === typed && !typed.includes(option.name, 1);
      if (!fits || !await this.conditions.hold(rule)) return;
      return search.add({ text: option.name, description, match: PREFIX, replacesToken: false, noSpace: false });
    }
    const whole = spell(option);
    const match = matcher(typed, !search.forSuggestion)(whole);
    if (!match || !search.wants(match) || !await this.conditions.hold(rule)) return;
    search.add({ ...change("", typed, whole, match), description, noSpace: false });
    if (option.style === "long" && (rule.candidates !== "" || rule.terms?.length) && !rule.requiresParameter) {
      search.add({ ...change("", typed, `${whole}=`, match), description, noSpace: true });
    }
  }

  /** Offers the rule's candidates for what follows `before` in the word. False if the rule does not apply. */
  private async offerValues(rule: Rule, before: string): Promise<boolean> {
    const holds = await this.conditions.hold(rule);
    // A suggestion cannot test conditions, and must not take a file for the value of an option that may want none.
    if (holds || this.search.forSuggestion && rule.option) this.noFiles ||= rule.noFiles ?? false;
    if (!holds) return false;
    this.forcesFiles ||= rule.forcesFiles ?? false;
    const description = translate(this.search.task, rule.description);
    const terms = (await this.expand(rule.candidates)).map((candidate) => {
      const tab = candidate.indexOf("\t");
      return tab < 0
        ? { name: candidate, description }
        : { name: candidate.slice(0, tab), description: candidate.slice(tab + 1) };
    });
    for (const term of rule.terms ?? []) terms.push({ name: term.name, description: term.description || description });
    this.offerTerms(terms, before, rule);
    return true;
  }

  private offerTerms(
    terms: readonly Term[],
    before: string,
    { noSpace, keepsOrder }: Pick<Reply, "noSpace" | "keepsOrder">,
  ): void {
    const { search } = this;
    const typed = this.situation.typed.slice(before.length);
    const compare = nameMatcher(typed.replaceAll("*", MARKS["*"]), !search.forSuggestion);
    for (const { name, description } of terms) {
      const found = name === "" ? undefined : compare(name);
      if (!found) continue;
      search.add({
        text: found.rest ?? before + name,
        description,
        match: found.match,
        replacesToken: found.rest === undefined,
        noSpace: noSpace || UNFINISHED.test(name),
        keepsOrder,
      });
    }
  }

  /** A word that fails to expand spoils only itself. */
  private async expand(source: string): Promise<string[]> {
    const { task, forSuggestion } = this.search;
    if (source === "") return [];
    const values: string[][] = [];
    for (const word of parseArguments(source, task.shell.features.syntax).words) {
      if (typeof word.value === "string") values.push([word.value]);
      else if (!(forSuggestion && runsCommands(word))) values.push(await task.expand([word], source) ?? []);
    }
    return values.flat();
  }

  private rulesFor(style: string, name: string): Rule[] {
    return this.rules.filter(({ option }) => option?.style === style && option.name === name);
  }

  private async firstApplying(rules: readonly Rule[]): Promise<Rule | undefined> {
    for (const rule of rules) if (await this.conditions.hold(rule)) return rule;
  }
}
