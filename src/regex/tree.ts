// What a PCRE2 pattern means, with its flags already applied.
import { type Message, msg, render } from "../i18n/message.ts";

export type Node =
  /** One character, or no width at all, as the source of a V8 pattern with the `v` flag. */
  | { readonly kind: "character" | "anchor"; readonly source: string }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Node[] }
  | { readonly kind: "group"; readonly number: number; readonly body: Node }
  | { readonly kind: "atomic"; readonly body: Node }
  | Repeat
  | Lookaround
  | { readonly kind: "backreference"; readonly to: Reference; readonly folding: Folding }
  | { readonly kind: "call"; readonly to: Reference }
  | { readonly kind: "conditional"; readonly condition: Condition; readonly yes: Node; readonly no: Node }
  /** `\K`, `\G`, `\X`, `(*SKIP)` and `(*PRUNE)`. */
  | { readonly kind: "keep" | "searchStart" | "grapheme" | "skip" | "prune" };

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly greedy: boolean;
}

export interface Lookaround {
  readonly kind: "lookaround";
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Node;
}

export type Condition = Lookaround | { readonly kind: "isSet" | "inCall"; readonly to: Reference };

/** The groups that a number or name stands for; filled in once the whole pattern has been read. */
export type Reference = number[];

/** Which letters match their other case. */
export type Folding = "none" | "ascii" | "unicode";

export interface Pattern {
  readonly root: Node;
  /** By number; the whole pattern is 0. */
  readonly groups: readonly Node[];
  readonly names: ReadonlyMap<string, readonly number[]>;
  /** Set by `(*UCP)`. Without it, classes such as `\w` and letter case know only ASCII. */
  readonly unicode: boolean;
}

/** A bad pattern or replacement, or a match that was given up. */
export class RegexError extends Error {
  /** @param offset How many characters of the pattern had been read. */
  constructor(readonly reason: Message, readonly offset = 0) {
    super(render(reason));
  }
}

export function unsupported(construct: string): Message {
  return msg("%s is not supported", construct);
}

export const NOTHING: Node = { kind: "sequence", parts: [] };
export const NEVER: Node = { kind: "anchor", source: "(?!)" };

/** The fewest and the most characters that a node can match. */
export function lengthRange(node: Node, groups: readonly Node[], entered: readonly number[] = []): [number, number] {
  const rangeOf = (inner: Node) => lengthRange(inner, groups, entered);
  const either = (parts: readonly Node[]) =>
    parts.map(rangeOf).reduce((a, b) => [Math.min(a[0], b[0]), Math.max(a[1], b[1])]);
  switch (node.kind) {
    case "character":
      return [1, 1];
    case "grapheme":
      return [1, Infinity];
    case "sequence":
      return node.parts.map(rangeOf).reduce((a, b) => [a[0] + b[0], a[1] + b[1]], [0, 0]);
    case "choice":
      return either(node.parts);
    case "conditional":
      return either([node.yes, node.no]);
    case "group":
    case "atomic":
      return rangeOf(node.body);
    case "repeat": {
      const [min, max] = rangeOf(node.body);
      return [min * node.min, max && node.max && max * node.max];
    }
    case "backreference":
    case "call": {
      // Following references only a few deep keeps a chain of doubling groups from taking exponential time.
      const [number] = node.to;
      if (node.to.length > 1 || entered.length > 2 || entered.includes(number)) return [0, Infinity];
      return lengthRange(groups[number], groups, [...entered, number]);
    }
    default:
      return [0, 0];
  }
}
