import type { SyntaxFeatures } from "../../syntax/tree.ts";

interface Feature {
  readonly name: string;
  /** The fish version that brought it, which also names its group. */
  readonly group: string;
  readonly on: boolean;
  readonly fixed?: true;
  readonly description: string;
}

/** The group of a flag that changes what a fish script does, and so is not among `all`. */
const OWN = "shoal";
const HISTORICAL = " (historical, can no longer be changed)";

export const FEATURES = [
  {
    name: "stderr-nocaret",
    group: "3.0",
    on: true,
    fixed: true,
    description: "^ no longer redirects stderr" + HISTORICAL,
  },
  { name: "qmark-noglob", group: "3.0", on: true, description: "? no longer globs" },
  { name: "regex-easyesc", group: "3.1", on: true, description: "string replace -r needs fewer \\'s" },
  { name: "ampersand-nobg-in-token", group: "3.4", on: true, description: "& inside a word is plain text" },
  { name: "remove-percent-self", group: "4.0", on: false, description: "%self is plain text; $fish_pid has the ID" },
  { name: "test-require-arg", group: "4.0", on: false, description: "test refuses its one-argument form" },
  { name: "mark-prompt", group: "4.0", on: true, description: "prompts are marked with OSC 133" },
  { name: "ignore-terminfo", group: "4.1", on: true, fixed: true, description: "terminfo is never read" + HISTORICAL },
  { name: "query-term", group: "4.1", on: true, description: "the terminal is asked what it can do" },
  { name: "omit-term-workarounds", group: "4.3", on: false, description: "no allowances for faulty terminals" },
  { name: "stream-pipelines", group: "4.8", on: true, description: "functions and blocks stream in pipelines" },
  { name: "background-functions", group: OWN, on: false, description: "functions and blocks run in the background" },
] as const satisfies readonly Feature[];

export type FeatureName = typeof FEATURES[number]["name"];

export class Features {
  private readonly enabled = new Set<string>(FEATURES.filter(({ on }) => on).map(({ name }) => name));
  syntax: SyntaxFeatures = this.forSyntax();

  has(name: FeatureName): boolean {
    return this.enabled.has(name);
  }

  /** Applies a comma-separated list of names, groups and `all`, each perhaps after `no-`. Unknown ones are passed over. */
  apply(list: string): void {
    for (const word of list.split(",").map((word) => word.trim())) {
      const target = word.replace(/^no-/, "");
      for (const feature of FEATURES) {
        if ("fixed" in feature || ![feature.name, feature.group, feature.group !== OWN && "all"].includes(target)) {
          continue;
        }
        if (word === target) this.enabled.add(feature.name);
        else this.enabled.delete(feature.name);
      }
    }
    this.syntax = this.forSyntax();
  }

  private forSyntax(): SyntaxFeatures {
    return {
      questionMarkIsWildcard: !this.has("qmark-noglob"),
      ampersandEndsWord: !this.has("ampersand-nobg-in-token"),
      percentSelf: !this.has("remove-percent-self"),
    };
  }
}
