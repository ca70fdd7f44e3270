// How to start another Shoal where there is no launcher: with this runtime, on the module that this one came from.

const entry: { url?: string; launcher?: string } = {};

/** For `mod.ts`. Bundled into another program, it has that program's address, which must not be started again. */
export function noteEntryModule(url: string): void {
  if (/\/(mod\.ts|shoal\.js)(\?.*)?$/.test(url)) entry.url = url;
}

export function noteLauncher(path: string): void {
  entry.launcher = path;
}

/** The files that Shoal needs to start. None for a form that Deno loads through a cache of the user's. */
export function ownFiles(): string[] {
  if (!entry.launcher) {
    const isOneFile = !Deno.build.standalone && /^file:.*\/shoal\.js$/.test(entry.url ?? "");
    return isOneFile ? [Deno.execPath(), decodeURIComponent(new URL(entry.url!).pathname)] : [];
  }
  const library = Deno.build.standalone ? [] : [decodeURIComponent(new URL(".", Deno.mainModule).pathname)];
  return [entry.launcher, Deno.execPath(), ...library];
}

/**
 * The words that start Shoal, or undefined if it cannot be found.
 * @param isSandboxed Deno's cache of compiled code is then out of reach, or else the script's to alter.
 */
export function shoalCommand(launcher?: string, isSandboxed = false): string[] | undefined {
  if (launcher?.includes("/")) return [launcher];
  if (!entry.url || Deno.build.standalone) return undefined;
  return [Deno.execPath(), "run", "-Aq", "--no-config", ...isSandboxed ? ["--no-code-cache"] : [], entry.url];
}
