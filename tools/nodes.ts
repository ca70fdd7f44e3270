/** Every object in a syntax tree, of fish or of JavaScript. */
export function* nodesOf<T>(tree: unknown): Generator<T> {
  if (typeof tree !== "object" || tree === null) return;
  yield tree as T;
  // Not `Object.values`: a long script's function bodies are getters.
  if ("body" in tree) yield* nodesOf(tree.body);
  for (const [key, child] of Object.entries(tree)) if (key !== "body") yield* nodesOf(child);
}
