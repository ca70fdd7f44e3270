import type { Chain, Statement, Word } from "./tree.ts";

/** The words and chains directly in a statement, in the order of the source. */
export function childrenOf(statement: Statement): readonly (Word | Chain)[] {
  switch (statement.kind) {
    case "command":
      return [statement.name, ...statement.args];
    case "block":
      return [...statement.options, ...statement.body];
    case "if":
      return [...statement.clauses.flatMap((each) => [...each.condition, ...each.body]), ...statement.otherwise ?? []];
    case "while":
      return [...statement.condition, ...statement.body];
    case "for":
      return [statement.variable, ...statement.items, ...statement.body];
    case "switch":
      return [statement.subject, ...statement.cases.flatMap((each) => [...each.patterns, ...each.body])];
    case "function":
      return [...statement.args, ...statement.body];
  }
}
