/**
 * Calls back once the time has passed, unless the returned function is called first. Use it in place of `setTimeout`,
 * whose first call loads Node's timers, which takes half as long as starting Deno.
 */
export function after(milliseconds: number, callback: () => void): () => void {
  if (milliseconds === Infinity) return () => {};
  const signal = AbortSignal.timeout(Math.min(Math.max(Math.ceil(milliseconds), 0), 2 ** 31 - 1));
  signal.addEventListener("abort", callback, { once: true });
  return () => signal.removeEventListener("abort", callback);
}
