// The pager that Tab opens.
import { applyCompletion } from "../../complete/apply.ts";
import type { Choice } from "../../complete/tab.ts";
import type { Completion } from "../../complete/types.ts";
import type { EditBuffer } from "../line/buffer.ts";
import type { Menu } from "../core/editor.ts";
import { isCaseSensitive } from "../history/search.ts";
import { type Entry, type Label, Pager } from "../display/pager.ts";

interface Item extends Entry {
  readonly labels: Label[];
  readonly completion: Completion;
}

export class CompletionMenu implements Menu {
  readonly pager = new Pager<Item>();
  readonly #all: readonly Item[];

  constructor(private readonly buffer: EditBuffer, choices: readonly Choice[], prefix: string) {
    this.pager.items = this.#all = itemsFor(choices, prefix);
  }

  showSelection(): void {
    const { selected } = this.pager;
    if (selected) this.buffer.propose((line) => applyCompletion(line, selected.completion));
    else this.buffer.withdraw();
  }

  toggleSearch(): boolean {
    if (this.pager.searchField) this.pager.searchField = undefined;
    else this.pager.showSearchField();
    return true;
  }

  filter(): void {
    const { pager } = this;
    const wanted = pager.searchField?.text ?? "";
    const fold = (text: string) => isCaseSensitive(wanted) ? text : text.toLowerCase();
    const matching = (fits: (text: string) => boolean) =>
      this.#all.filter(({ labels, description }) =>
        fits(fold(description)) || labels.some(({ prefix, text }) => fits(fold(prefix + text)))
      );
    const { selected } = pager;
    const containing = matching((text) => text.includes(wanted));
    pager.items = containing.length > 0 ? containing : matching((text) => hasInOrder(text, wanted));
    pager.selectedIndex = pager.items.length > 0 ? Math.max(0, pager.items.indexOf(selected!)) : undefined;
    this.showSelection();
  }
}

function hasInOrder(text: string, wanted: string): boolean {
  let at = 0;
  return [...wanted].every((character) => (at = text.indexOf(character, at) + 1) > 0);
}

/** Options that share a description, such as `-a` and `--all`, share an item. */
function itemsFor(choices: readonly Choice[], prefix: string): Item[] {
  const items: Item[] = [];
  const options = new Map<string, Item>();
  for (const { completion, label, prefixed } of choices) {
    const description = completion.description.replace(/\s+/g, " ").trim();
    const item = { completion, description, labels: [{ prefix: prefixed ? prefix : "", text: label }] };
    const synonym = options.get(description);
    if (synonym) synonym.labels.push(...item.labels);
    else items.push(item);
    if (!synonym && description && prefix === "-") options.set(description, item);
  }
  for (const { labels } of options.values()) labels.sort((one, other) => one.text.length - other.text.length);
  return items;
}
