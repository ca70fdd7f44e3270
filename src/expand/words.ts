// Compiles a list of words to a function that gives their values.
// A function that waits has its continuation in a function of its own: V8 allocates for a closure even if it is unused.
import { msg } from "../i18n/message.ts";
import type { Substitution, Variable, Word } from "../syntax/tree.ts";
import { untilNul } from "../text/characters.ts";
import { andThen, inTurn, type MaybePromise } from "../text/maybe-promise.ts";
import { ARGUMENT_LIMIT, checkCount, ExpansionError, type Surroundings } from "./surroundings.ts";
import { matchPaths } from "./wildcards.ts";
import { type CompiledWord, compileWord, type Outputs, type Values } from "./word.ts";

export interface WordRules<S> {
  /** The source text that the words' spans refer to. */
  readonly text: string;
  readonly compileSubstitution: (substitution: Substitution) => (surroundings: S) => MaybePromise<readonly string[]>;
  /** A wildcard without matches gives nothing, as for `set` and `for`, and not an error. */
  readonly mayMatchNothing: boolean;
}

/** Gives a new array each time, and throws `ExpansionError`. */
export type Expander<S> = (surroundings: S) => MaybePromise<string[]>;
/** Undefined for a constant word. */
type Step<S> = ((surroundings: S) => MaybePromise<Values>) | undefined;

const NO_OUTPUTS: Outputs = [];
const NO_VALUES: Values = [];

export function compileWords<S extends Surroundings>(words: readonly Word[], rules: WordRules<S>): Expander<S> {
  const constants = words.map(({ value }) => typeof value === "string" ? untilNul(value) : "");
  if (words.every(({ value }) => typeof value === "string")) return () => constants.slice();
  const steps = words.map((word) => compileStep(word, rules));

  /** `pending` is what the word before `from` gave. */
  const proceed = (
    surroundings: S,
    values: string[],
    pending: MaybePromise<Values>,
    from: number,
  ): MaybePromise<string[]> => {
    for (let index = from;; index++) {
      if (typeof pending === "string") values.push(pending);
      else if (pending instanceof Promise) return resume(surroundings, values, pending, index);
      else values = joined(values, pending);
      if (index === steps.length) return asArguments(values, surroundings);
      pending = steps[index]?.(surroundings) ?? constants[index];
    }
  };
  const resume = (surroundings: S, values: string[], pending: Promise<Values>, from: number) =>
    pending.then((arrived) => proceed(surroundings, values, arrived, from));

  // While every word gives one value, each goes straight to its place in an array of the right size.
  return (surroundings) => {
    const values = constants.slice();
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      if (step === undefined) continue;
      const given = step(surroundings);
      if (typeof given === "string") values[index] = given;
      else if (Array.isArray(given) && given.length === 1) values[index] = given[0];
      else return proceed(surroundings, values.slice(0, index), given, index + 1);
    }
    return asArguments(values, surroundings);
  };
}

function asArguments(values: string[], { shell }: Surroundings): string[] {
  return shell.variables.mayHoldNul ? values.map(untilNul) : values;
}

function joined(values: string[], more: readonly string[]): string[] {
  checkCount(more.length);
  checkCount(values.length + more.length, ARGUMENT_LIMIT);
  if (more.length > values.length + 8) return values.concat(more);
  for (let index = 0; index < more.length; index++) values.push(more[index]);
  return values;
}

function compileStep<S extends Surroundings>(word: Word, rules: WordRules<S>): Step<S> {
  if (typeof word.value === "string") return;
  const [first] = word.value;
  const isAlone = word.value.length === 1;
  if (isAlone && first.kind === "variable" && first.depth === 1 && first.slices.length === 0 && !first.values) {
    return wholeVariable(first);
  }
  const compiled = compileWord(word.value);
  const expand = compiled.hasWildcard ? withWildcards(compiled, word, rules) : compiled.values;
  const runs = compiled.substitutions.map(rules.compileSubstitution);
  if (runs.length === 0) return (surroundings) => expand(surroundings, NO_OUTPUTS);
  if (isAlone && first.kind === "substitution" && !first.slice && !first.quoted) return runs[0];
  const proceed = (surroundings: S, outputs: (readonly string[])[]): MaybePromise<Values> => {
    while (outputs.length < runs.length) {
      const output = runs[outputs.length](surroundings);
      if (output instanceof Promise) return resume(surroundings, outputs, output);
      outputs.push(output);
    }
    return expand(surroundings, outputs);
  };
  const resume = (surroundings: S, outputs: Outputs, output: Promise<readonly string[]>) =>
    output.then((arrived) => proceed(surroundings, [...outputs, arrived]));
  return (surroundings) => proceed(surroundings, []);
}

/** `$name` and `"$name"`, which are most of the words that expand. */
function wholeVariable({ name, quoted }: Variable): (surroundings: Surroundings) => Values {
  return (surroundings) => {
    const variable = surroundings.variable(name);
    if (variable === undefined) return quoted ? "" : NO_VALUES;
    const { values } = variable;
    return values.length === 1 ? values[0] : quoted ? values.join(variable.isPath ? ":" : " ") : values;
  };
}

function withWildcards<S>(compiled: CompiledWord, word: Word, rules: WordRules<S>) {
  return (surroundings: Surroundings, outputs: Outputs): MaybePromise<Values> => {
    const candidates = compiled.candidates(surroundings, outputs);
    let values: string[] = [];
    const matching = inTurn(candidates, (candidate) => {
      if (typeof candidate === "string") return values.push(candidate);
      return andThen(matchPaths(candidate, surroundings), (paths) => {
        values = joined(values, paths);
        checkCount(values.length);
      });
    });
    return andThen(matching, () => {
      if (surroundings.interrupt.signal) throw new ExpansionError(undefined, undefined);
      if (values.length > 0 || candidates.length === 0 || rules.mayMatchNothing) return values;
      const typed = rules.text.slice(word.start, word.end);
      const message = msg("No matches for wildcard '%s'. See `help language#wildcards-globbing`.", typed);
      throw new ExpansionError(message, word, 124);
    });
  };
}
