// Writes a pattern for V8 where V8 is sure to find the same match as PCRE2.
import { lengthRange, type Node, type Pattern } from "./tree.ts";

/** V8 never gives up a search, so it gets only those that must end within about this many steps. */
const MAX_STEPS = 1e8;
const MAX_CHOICES = 12;
const MAX_GROUPS = 1000;

export interface Translation {
  readonly regExp: RegExp;
  readonly maxSubjectLength: number;
}

/** Undefined for a pattern that needs the backtracking machine. */
export function translate(pattern: Pattern): Translation | undefined {
  let groupCount = 0;
  let choiceCount = 0;
  let isFaithful = true;
  const write = (node: Node): string => {
    switch (node.kind) {
      case "character":
      case "anchor":
        return node.source;
      case "sequence":
        return node.parts.map(write).join("");
      case "choice":
        choiceCount++;
        return `(?:${node.parts.map(write).join("|")})`;
      case "group":
        isFaithful &&= node.number === ++groupCount;
        return `(${write(node.body)})`;
      case "lookaround": {
        const groupsBefore = groupCount;
        const body = write(node.body);
        // V8 reads a lookbehind from right to left, which changes what its groups take.
        isFaithful &&= !node.behind || groupCount === groupsBefore;
        return `(?${node.behind ? "<" : ""}${node.negated ? "!" : "="}${body})`;
      }
      case "repeat": {
        if (node.min < node.max) choiceCount++;
        // V8 rejects a round that matches nothing, and forgets the groups of earlier rounds.
        isFaithful &&= (node.max <= 1 || isRigid(node.body)) && lengthRange(node.body, pattern.groups)[0] > 0;
        return `(?:${write(node.body)}){${node.min},${node.max === Infinity ? "" : node.max}}${node.greedy ? "" : "?"}`;
      }
      default:
        isFaithful = false;
        return "";
    }
  };
  const source = write(pattern.root);
  if (!isFaithful || choiceCount > MAX_CHOICES || groupCount > MAX_GROUPS) return undefined;
  return { regExp: new RegExp(source, "gv"), maxSubjectLength: choiceCount ? safeLength(choiceCount + 1) : Infinity };
}

/** The start and each choice pick a place in the subject, and k of n places can be picked in about n ** k / k! ways. */
function safeLength(places: number): number {
  let steps = MAX_STEPS;
  for (let factor = 2; factor <= places; factor++) steps *= factor;
  return steps ** (1 / places);
}

/** Whether a node can match in only one way. */
function isRigid(node: Node): boolean {
  if (node.kind === "sequence") return node.parts.every(isRigid);
  if (node.kind === "repeat") return node.min === node.max && isRigid(node.body);
  return node.kind === "group" ? isRigid(node.body) : node.kind === "character" || node.kind === "anchor";
}
