// The steps that follow variables and substitutions: braces, then the home folder.
import type { Home, Part, Substitution, Variable, Wildcard } from "../syntax/tree.ts";
import { normalizePath } from "../text/paths.ts";
import { checkCount, type Surroundings } from "./surroundings.ts";
import type { Pattern } from "./wildcards.ts";

type Atom = string | Wildcard | Home;
export type TextOf = (part: Variable | Substitution) => string;

/** How many words the braces make. */
export function countChoices(parts: readonly Part[]): number {
  let count = 1;
  for (const part of parts) {
    if (part.kind === "braces") count *= part.choices.reduce((sum, choice) => sum + countChoices(choice), 0);
  }
  return count;
}

/** The patterns that the parts make, with the leftmost braces varying fastest. */
export function expandBraces(parts: readonly Part[], textOf: TextOf, surroundings: Surroundings): Pattern[] {
  checkCount(countChoices(parts));
  return combine(parts, textOf, surroundings).map((atoms) => resolveHome(atoms, surroundings));
}

function combine(parts: readonly Part[], textOf: TextOf, surroundings: Surroundings): Atom[][] {
  let words: Atom[][] = [[]];
  for (const part of parts) {
    if (part.kind === "braces") {
      const choices = part.choices.flatMap((choice) => combine(choice, textOf, surroundings));
      words = choices.flatMap((choice) => words.map((word) => choice.reduce(append, word.slice())));
    } else {
      const atom = part.kind === "text"
        ? part.text
        : part.kind === "pid"
        ? String(surroundings.shell.host.process.pid)
        : part.kind === "home" || part.kind === "wildcard"
        ? part
        : textOf(part);
      for (const word of words) append(word, atom);
    }
  }
  return words;
}

function append(word: Atom[], atom: Atom): Atom[] {
  if (typeof atom !== "string" && atom.kind === "home" && word.length > 0) atom = "~";
  const last = word.at(-1);
  if (typeof atom === "string" && typeof last === "string") word[word.length - 1] = last + atom;
  else word.push(atom);
  return word;
}

function resolveHome(atoms: Atom[], surroundings: Surroundings): Pattern {
  const [first, second] = atoms;
  if (typeof first !== "object" || first.kind !== "home") return atoms as Pattern;
  const text = typeof second === "string" ? second : "";
  const user = text.split("/", 1)[0];
  const rest = atoms.slice(typeof second === "string" ? 2 : 1) as Pattern;
  const home = user !== text || rest.length === 0 ? homeOf(user, surroundings) : undefined;
  return [home === undefined ? "~" + text : home + text.slice(user.length), ...rest];
}

function homeOf(user: string, surroundings: Surroundings): string | undefined {
  const home = user === ""
    ? surroundings.variable("HOME")?.values.join(" ") ?? ""
    : surroundings.shell.host.findUser(user)?.home;
  return home && normalizePath(home, true);
}
