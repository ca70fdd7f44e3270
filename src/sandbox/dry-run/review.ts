// Asks which of a dry run's changes to apply.
import type { Folder } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { liesWithin } from "../real-paths.ts";
import type { Change } from "./changes.ts";
import { type Display, lineFor } from "./display.ts";

/** Shows a question and gives the line typed, or undefined at the end of input. */
export type Ask = (question: string) => Promise<string | undefined>;

/** Each change with those that stand or fall with it: a folder's contents, and what takes the place of a removal. */
function groupsOf(changes: readonly Change[]): Change[][] {
  const groups: Change[][] = [];
  for (const change of changes) {
    const head = groups.at(-1)?.[0];
    if (head && head.kind !== "changed" && liesWithin(change.path, head.path)) groups.at(-1)!.push(change);
    else groups.push([change]);
  }
  return groups;
}

export class Review {
  #isOver = false;

  constructor(private readonly display: Display, private readonly files: Folder, private readonly ask: Ask) {}

  /** The changes that the user accepts, in their order. */
  async choose(changes: readonly Change[]): Promise<Change[]> {
    const question = msg("Apply these changes? [y]es, [n]o, [d]iff, [f]ile by file:");
    const answer = await this.#answer(question, "ynf", changes);
    return answer === "f" ? this.#oneByOne(changes) : answer === "y" ? [...changes] : [];
  }

  /** For changes that were accepted once, and partly applied. */
  async confirm(changes: readonly Change[]): Promise<boolean> {
    return await this.#answer(msg("Finish applying these changes? [y]es, [n]o, [d]iff:"), "yn", changes) === "y";
  }

  async #oneByOne(changes: readonly Change[]): Promise<Change[]> {
    const accepted: Change[][] = [];
    for (const group of groupsOf(changes)) accepted.push(await this.#chooseIn(group));
    return accepted.flat();
  }

  async #chooseIn(group: Change[]): Promise<Change[]> {
    const [head, ...rest] = group, replacement = rest.find(({ path }) => path === head.path);
    const subject = [head, ...replacement ? [replacement] : []].map((change) => lineFor(this.display, change)).join(
      ", ",
    );
    const answer = rest.length > 0 && !replacement
      ? await this.#answer(msg("%s, with its contents? [y]es, [n]o, [d]iff, [f]ile by file:", subject), "ynf", group)
      : await this.#answer(msg("%s? [y]es, [n]o, [d]iff:", subject), "yn", group);
    if (answer !== "f") return answer === "y" ? group : [];
    const inside = await this.#oneByOne(rest);
    const isNeeded = head.kind === "added" ? inside.length > 0 : inside.length === rest.length;
    return isNeeded ? [head, ...inside] : inside;
  }

  /** One of `letters`. The end of input is a no to this and to every later question. */
  async #answer(question: Message, letters: string, subject: readonly Change[]): Promise<string> {
    while (!this.#isOver) {
      const line = await this.ask(`${this.display.translate(question)} `);
      this.#isOver = line === undefined;
      const word = line?.trim().toLowerCase(),
        letter = ["yes", "no", "diff", "file"].find((each) => word && each.startsWith(word))?.[0];
      if (letter && letters.includes(letter)) return letter;
      if (letter !== "d") continue;
      const { printDiff } = await import("./diff.ts");
      for (const change of subject) printDiff(this.display, this.files, change);
    }
    return "n";
  }
}
