const MAX_ENTRIES = 512;
const MAX_KEY_LENGTH = 4096;

/** Keeps recent results of a pure function of text, so that a loop compiles its pattern once. */
export function memoize<T extends NonNullable<unknown>>(compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    let result = results.get(key);
    if (result !== undefined) return result;
    result = compute(key);
    if (results.size === MAX_ENTRIES) results.clear();
    if (key.length <= MAX_KEY_LENGTH) results.set(key, result);
    return result;
  };
}
