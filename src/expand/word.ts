// Compiles one word. Its substitutions have run by the time it expands, so this part never waits.
import type { Part, Slice, Substitution, Variable } from "../syntax/tree.ts";
import { countChoices, expandBraces, type TextOf } from "./braces.ts";
import { applySlice, invalidIndex, Subscript } from "./slice.ts";
import { checkCount, checkSize, type Surroundings } from "./surroundings.ts";
import { indirectValuesOf, valuesOf } from "./variable.ts";
import type { Pattern } from "./wildcards.ts";
import { untilNul, withoutFinalNewlines } from "../text/characters.ts";

/** The output of each substitution, in the order of `CompiledWord.substitutions`. */
export type Outputs = readonly (readonly string[])[];

/** One value, or a list that is not the caller's to change. */
export type Values = string | readonly string[];

export interface CompiledWord {
  readonly substitutions: readonly Substitution[];
  readonly hasWildcard: boolean;
  /** For a word without wildcards. */
  readonly values: (surroundings: Surroundings, outputs: Outputs) => Values;
  /** For any word: its values, with those that have wildcards as patterns. */
  readonly candidates: (surroundings: Surroundings, outputs: Outputs) => (string | Pattern)[];
}

/** A variable or substitution. The word is made once for each combination of its factors' values. */
type Factor = Variable | Substitution;
type Items = (surroundings: Surroundings, outputs: Outputs) => readonly string[];

export function compileWord(parts: readonly Part[]): CompiledWord {
  const all = allParts(parts);
  const substitutions = all.filter((part) => part.kind === "substitution");
  const variables = all.filter((part) => part.kind === "variable");
  // From the slowest to the fastest to vary. A slice's own factors come before what it slices.
  const isEarly = (part: Substitution) => !part.slice || constantText(part.slice) !== undefined;
  const late = [...variables, ...substitutions.filter((part) => !isEarly(part))].sort((a, b) => b.start - a.start);
  const factors: Factor[] = [...substitutions.filter(isEarly), ...late];
  // Shared by every run, which is safe because no other code runs during one.
  const chosen = factors.map(() => "");
  const textOf: TextOf = (part) => chosen[factors.indexOf(part)];
  const items = factors.map((factor) => compileFactor(factor, substitutions, textOf));
  const hasWildcard = all.some((part) => part.kind === "wildcard");
  const hasLiveSlice = factors.some((factor) => slicesOf(factor).some((slice) => constantText(slice) === undefined));
  const wordsEach = countChoices(parts);
  const fixedLength = parts.reduce((length, part) => length + (part.kind === "text" ? part.text.length : 0), 0);
  let size = 0;
  const join = compileJoin(parts, factors, chosen);

  const choose = (index: number, surroundings: Surroundings, into: (string | Pattern)[], outputs: Outputs): void => {
    // Factors with one value are the common case, and need no recursion.
    for (; index < items.length; index++) {
      const choices = items[index](surroundings, outputs);
      if (choices.length === 1) {
        chosen[index] = choices[0];
        continue;
      }
      for (const choice of choices) {
        chosen[index] = choice;
        const before = into.length;
        choose(index + 1, surroundings, into, outputs);
        // A product with an empty list is empty, however long the other lists are.
        if (into.length === before && !hasLiveSlice) return;
      }
      return;
    }
    checkCount(into.length + wordsEach);
    checkSize(size += wordsEach * chosen.reduce((length, choice) => length + choice.length, fixedLength));
    if (join) into.push(join());
    else for (const pattern of expandBraces(parts, textOf, surroundings)) into.push(simplified(pattern));
  };
  const candidates: CompiledWord["candidates"] = (surroundings, outputs) => {
    const into: (string | Pattern)[] = [];
    size = 0;
    choose(0, surroundings, into, outputs);
    return into;
  };
  const anyValues = candidates as (surroundings: Surroundings, outputs: Outputs) => string[];
  const usuallyOne: CompiledWord["values"] = (surroundings, outputs) => {
    for (let index = 0; index < items.length; index++) {
      const choices = items[index](surroundings, outputs);
      if (choices.length !== 1) return anyValues(surroundings, outputs);
      chosen[index] = choices[0];
    }
    return join!();
  };
  const isOneFactor = parts.length === 1 && factors.length === 1 && factors[0] === parts[0];
  return { substitutions, hasWildcard, candidates, values: isOneFactor ? items[0] : join ? usuallyOne : anyValues };
}

/** Joins the parts with the factors' chosen values, if the word needs nothing more. */
function compileJoin(
  parts: readonly Part[],
  factors: readonly Factor[],
  chosen: readonly string[],
): (() => string) | undefined {
  const isPlain = (part: Part) =>
    part.kind === "text" ? !part.text.includes("\0") : part.kind === "variable" || part.kind === "substitution";
  if (!parts.every(isPlain)) return;
  const pieces = parts.map((part) => part.kind === "text" ? part.text : factors.indexOf(part as Factor));
  return () => {
    let text = "";
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index];
      text += typeof piece === "string" ? piece : chosen[piece];
    }
    return text;
  };
}

function simplified(pattern: Pattern): string | Pattern {
  return pattern.every((atom) => typeof atom === "string") ? untilNul(pattern.join("")) : pattern;
}

function compileFactor(factor: Factor, substitutions: readonly Substitution[], textOf: TextOf): Items {
  const slices = slicesOf(factor).map((slice) => compileSlice(slice, textOf));
  const [slice] = slices;
  const { quoted } = factor;
  if (factor.kind === "variable") {
    const { name, values } = factor;
    if (values) return quoted ? () => [values.join(" ")] : () => values;
    if (factor.depth > 1) return (surroundings) => indirectValuesOf(surroundings, factor, slices.map((each) => each()));
    return (surroundings) => valuesOf(surroundings, name, slice?.(), quoted);
  }
  const index = substitutions.indexOf(factor);
  return (_, outputs) => {
    const items = slice ? applySlice(outputs[index], slice().ranges) : outputs[index];
    return quoted ? [withoutFinalNewlines(items.join("\n"))] : items;
  };
}

function compileSlice(slice: Slice, textOf: TextOf): () => Subscript {
  const offset = slice.start + 1;
  const text = constantText(slice);
  const constant = text === undefined ? undefined : new Subscript(text, offset);
  // Wildcards and a tilde are plain characters of a key. Braces may end a variable's name, but not offer choices.
  const spell = (text: string, part: Part): string => {
    if (part.kind === "text") return text + part.text;
    if (part.kind === "variable" || part.kind === "substitution") return text + textOf(part);
    if (part.kind === "wildcard") return text + part.pattern;
    if (part.kind !== "braces") return text + (part.kind === "home" ? "~" : "%self");
    if (part.choices.length > 1) throw invalidIndex(offset + text.length);
    return part.choices[0].reduce(spell, text);
  };
  return () => constant ?? new Subscript(slice.parts.reduce(spell, ""), offset);
}

function constantText({ parts }: Slice): string | undefined {
  return parts.every((part) => part.kind === "text") ? parts.map((part) => part.text).join("") : undefined;
}

function slicesOf(factor: Factor): readonly Slice[] {
  return factor.kind === "variable" ? factor.slices : factor.slice ? [factor.slice] : [];
}

/** The parts in source order, with those inside braces and slices. */
function allParts(parts: readonly Part[], into: Part[] = []): Part[] {
  for (const part of parts) {
    into.push(part);
    if (part.kind === "braces") { for (const choice of part.choices) allParts(choice, into); }
    else if (part.kind === "variable" || part.kind === "substitution") {
      for (const slice of slicesOf(part)) allParts(slice.parts, into);
    }
  }
  return into;
}
