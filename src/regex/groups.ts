import { msg } from "../i18n/message.ts";
import type { Cursor } from "./cursor.ts";
import type { Node, Reference } from "./tree.ts";

const MAX_GROUPS = 65535;

/** Takes a group's name and the character that ends it. */
export function readGroupName(cursor: Cursor, closer: string): string {
  if (closer === "}") cursor.match(/[ \t]*/y);
  if (cursor.match(/\d/y)) cursor.fail(msg("subpattern name must start with a non-digit"));
  const name = cursor.match(/\w+/y)?.[0] ?? cursor.fail(msg("subpattern name expected"));
  if (closer === "}") cursor.match(/[ \t]*/y);
  if (!cursor.take(closer)) cursor.fail(msg("syntax error in subpattern name (missing terminator?)"));
  return name;
}

/** Numbers a pattern's groups, and resolves the references to them, which may point forwards. */
export class GroupTable {
  /** The number of the group opened last. */
  count = 0;
  readonly names = new Map<string, number[]>();
  private readonly nodes: Node[] = [];
  private readonly pending: (() => void)[] = [];

  constructor(private readonly cursor: Cursor) {}

  open(name: string | undefined, allowsDuplicates: boolean): number {
    const number = ++this.count;
    if (number > MAX_GROUPS) this.cursor.fail(msg("too many capturing groups (maximum %d)", MAX_GROUPS));
    if (name === undefined) return number;
    const numbers = this.names.get(name) ?? [];
    if (numbers.includes(number)) return number;
    if (numbers.length > 0 && !allowsDuplicates) {
      this.cursor.fail(msg("two named subpatterns have the same name (PCRE2_DUPNAMES not set)"));
    }
    this.names.set(name, [...numbers, number]);
    return number;
  }

  close(group: Node & { kind: "group" }): Node {
    this.nodes[group.number] ??= group;
    return group;
  }

  /** @param target A name, a number, or a number with a sign that counts from here. */
  refer(target: string, at: number, lowest: 0 | 1): Reference {
    const reference: Reference = [];
    const isRelative = /^[+-]/.test(target);
    if (isRelative && Number(target) === 0) this.cursor.fail(msg("a relative value of zero is not allowed"));
    const number = Number(target) + (!isRelative ? 0 : target.startsWith("-") ? this.count + 1 : this.count);
    this.pending.push(() => {
      const exists = number >= (isRelative ? 1 : lowest) && number <= this.count;
      const numbers = /^[a-z_]/i.test(target) ? this.names.get(target) : exists ? [number] : undefined;
      reference.push(...numbers ?? this.cursor.fail(msg("reference to non-existent subpattern"), at));
    });
    return reference;
  }

  /** The groups by number, once every reference is resolved. */
  finish(root: Node): Node[] {
    this.nodes[0] = root;
    for (const resolve of this.pending) resolve();
    return this.nodes;
  }
}
