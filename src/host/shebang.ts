/** How many of a file's first bytes `suitsBourneShell` looks at. */
export const SCRIPT_HEAD_LENGTH = 256;

/**
 * Whether a file that the kernel would not run is given to /bin/sh. It must be text, or start with a line of text, as
 * a script with a binary payload does.
 */
export function suitsBourneShell(path: string, head: Uint8Array): boolean {
  if (path.endsWith(".fish")) return false;
  const firstNul = head.indexOf(0);
  return firstNul < 0 || /[a-z$`][^]*\n/.test(String.fromCharCode(...head.subarray(0, firstNul)));
}
