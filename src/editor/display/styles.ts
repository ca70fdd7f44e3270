// The colour variables as control sequences. Made anew when any of them changes.
import type { Highlight } from "../../highlight/highlight.ts";
import { Palette } from "../../highlight/palette.ts";
import { isUnsetStyle, parseStyle, RESET, type Style, styleSequence } from "../../terminal/style.ts";
import { type WidthRules, widthRules } from "../../terminal/width.ts";
import type { PagerPart, RowKind } from "./pager.ts";

/** What may be laid over the syntax colours; each is the ending of a `fish_color_` variable. */
export type Overlay = "selection" | "search_match" | "match";

const PLAIN = { role: "normal", validPath: false } as const;

export class Styles {
  readonly widths: WidthRules;
  readonly #palette: Palette;
  readonly #sequences = new Map<string, string>();

  constructor(private readonly variable: (name: string) => readonly string[] | undefined) {
    this.#palette = new Palette(variable);
    this.widths = widthRules(variable);
  }

  syntax(run: Pick<Highlight, "role" | "validPath"> = PLAIN, overlay?: Overlay): string {
    return this.#remember(`${run.role} ${run.validPath} ${overlay}`, () => {
      const unset: Style = overlay === "match" ? { bold: true, underline: "single" } : { reverse: true };
      return { ...this.#palette.styleOf(run), ...overlay && (this.#read(`fish_color_${overlay}`) ?? unset) };
    });
  }

  named(name: string): string {
    return this.#remember(name, () => this.#read(name, "fish_color_normal") ?? {});
  }

  pager(part: PagerPart, kind: RowKind): string {
    return this.#remember(`${part} ${kind}`, () => {
      const names = (part: PagerPart) => [`fish_pager_color_${kind}_${part}`, `fish_pager_color_${part}`];
      const ground = kind === "selected"
        ? this.#read(names("background")[0], "fish_color_search_match") ?? { reverse: true }
        : this.#read(...names("background"));
      const text = part === "background" ? {} : this.#read(...names(part), "fish_color_normal");
      const { foreground: _, ...behind } = ground ?? {};
      return { ...text, ...behind };
    });
  }

  #read(...names: string[]): Style | undefined {
    const words = names.map(this.variable).find((words) => !isUnsetStyle(words));
    return words && parseStyle(words, this.#palette.support);
  }

  #remember(key: string, style: () => Style): string {
    let sequence = this.#sequences.get(key);
    if (sequence === undefined) {
      sequence = styleSequence(style(), this.#palette.support, true);
      this.#sequences.set(key, sequence = sequence === RESET ? "" : sequence);
    }
    return sequence;
  }
}
