// Compiles a list of words to a function that gives their values.
import { msg } from "../i18n/message.ts";
import type { Substitution, Word } from "../syntax/tree.ts";
import { andThen, inTurn, type Maybe } from "../text/maybe.ts";
import { checkCount, ExpansionError, type Surroundings } from "./surroundings.ts";
import { matchPaths, type Pattern } from "./wildcards.ts";
import { type CompiledWord, compileWord, type Outputs, untilNul } from "./word.ts";

export interface WordRules<S> {
  /** The source text that the words' spans refer to. */
  readonly text: string;
  readonly compileSubstitution: (substitution: Substitution) => (surroundings: S) => Maybe<readonly string[]>;
  /** A wildcard without matches gives nothing, as for `set` and `for`, and not an error. */
  readonly mayMatchNothing: boolean;
}

/** Gives a new array each time, and throws `ExpansionError`. */
export type Expander<S> = (surroundings: S) => Maybe<string[]>;
type Step<S> = string | ((surroundings: S, into: string[]) => Maybe<void>);

const NO_OUTPUTS: Outputs = [];

export function compileWords<S extends Surroundings>(words: readonly Word[], rules: WordRules<S>): Expander<S> {
  const steps = words.map((word) => compileStep(word, rules));
  if (steps.every((step) => typeof step === "string")) return () => steps.slice() as string[];
  const proceed = (surroundings: S, values: string[], from: number): Maybe<string[]> => {
    for (let index = from; index < steps.length; index++) {
      const step = steps[index];
      if (typeof step === "string") values.push(step);
      else {
        const waiting = step(surroundings, values);
        if (waiting) return resume(waiting, surroundings, values, index + 1);
      }
    }
    return values;
  };
  const resume = (waiting: Promise<void>, surroundings: S, values: string[], from: number) =>
    waiting.then(() => proceed(surroundings, values, from));
  return (surroundings) => proceed(surroundings, [], 0);
}

function compileStep<S extends Surroundings>(word: Word, rules: WordRules<S>): Step<S> {
  if (typeof word.value === "string") return untilNul(word.value);
  const compiled = compileWord(word.value);
  const expand = compiled.hasWildcard ? withWildcards(compiled, word, rules) : compiled.expand;
  const runs = compiled.substitutions.map(rules.compileSubstitution);
  if (runs.length === 0) return (surroundings, into) => expand(surroundings, into, NO_OUTPUTS);
  if (runs.length === 1) {
    return (surroundings, into) => {
      const output = runs[0](surroundings);
      if (output instanceof Promise) return output.then((output) => expand(surroundings, into, [output]));
      return expand(surroundings, into, [output]);
    };
  }
  return (surroundings, into) => {
    const outputs: (readonly string[])[] = [];
    const running = inTurn(runs, (run) => andThen(run(surroundings), (output) => outputs.push(output)));
    return andThen(running, () => expand(surroundings, into, outputs));
  };
}

function withWildcards<S>(compiled: CompiledWord, word: Word, rules: WordRules<S>) {
  return (surroundings: Surroundings, into: string[], outputs: Outputs): Maybe<void> => {
    const candidates: (string | Pattern)[] = [];
    compiled.expand(surroundings, candidates, outputs);
    const before = into.length;
    const matching = inTurn(
      candidates,
      (candidate) =>
        typeof candidate === "string" ? into.push(candidate) : andThen(matchPaths(candidate, surroundings), (paths) => {
          checkCount(into.length + paths.length);
          for (const path of paths) into.push(path);
        }),
    );
    return andThen(matching, () => {
      if (surroundings.interrupt.signal) throw new ExpansionError(undefined, undefined);
      if (into.length > before || candidates.length === 0 || rules.mayMatchNothing) return;
      const typed = rules.text.slice(word.start, word.end);
      const message = msg("No matches for wildcard '%s'. See `help language#wildcards-globbing`.", typed);
      throw new ExpansionError(message, word, 124);
    });
  };
}
