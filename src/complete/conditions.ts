import type { Rule } from "./rules.ts";
import type { Search } from "./search.ts";

/** Tells which rules hold at the cursor. Each condition runs at most once, and none for a suggestion. */
export class Conditions {
  private readonly results = new Map<string, boolean>();
  private found: readonly string[] | undefined;

  constructor(private readonly search: Search) {}

  /** The operands before the cursor, as the tables of this command count them. */
  async operands(): Promise<readonly string[]> {
    if (!this.found) {
      const { task } = this.search;
      await task.capture("__shoal_is_at ''");
      this.found = [...task.values("__shoal_operands") ?? []];
    }
    return this.found;
  }

  async hold({ conditions, place }: Rule): Promise<boolean> {
    const { search } = this;
    if (!place && conditions.length === 0) return true;
    if (search.forSuggestion || search.isCancelled) return false;
    if (place && !place.matches(this.found ?? await this.operands())) return false;
    for (const condition of conditions) {
      if (!this.results.has(condition)) {
        this.results.set(condition, (await search.task.capture(condition)).status === 0);
      }
      if (!this.results.get(condition) || search.isCancelled) return false;
    }
    return true;
  }

  async filter(rules: readonly Rule[]): Promise<Rule[]> {
    const holding: Rule[] = [];
    for (const rule of rules) if (await this.hold(rule)) holding.push(rule);
    return holding;
  }
}
