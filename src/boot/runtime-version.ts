/** Ends the process with one line if Deno is too old. The build copies this function's text, so it must stand alone. */
export function requireRuntime(): void {
  const [major, minor] = Deno.version.deno.split(".").map(Number);
  if (major > 2 || major === 2 && minor >= 8) return;
  console.error(`shoal: cannot start: it needs Deno 2.8 or later, and this is ${Deno.version.deno}`);
  Deno.exit(126);
}
