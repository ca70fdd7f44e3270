// How to start another Shoal where there is no launcher: with this runtime, on the module that this one came from.

const entry: { url?: string; launcher?: string } = {};

/** For `mod.ts`. Bundled into another program, it has that program's address, which must not be started again. */
export function noteEntryModule(url: string): void {
  if (/\/(mod\.ts|shoal\.js)(\?.*)?$/.test(url)) entry.url = url;
}

export function noteLauncher(path: string): void {
  entry.launcher = path;
}

/** The files that an installed Shoal needs to start. None for one that Deno loads, through a cache of the user's. */
export function ownFiles(): string[] {
  if (!entry.launcher) return [];
  const library = Deno.build.standalone ? [] : [decodeURIComponent(new URL(".", Deno.mainModule).pathname)];
  return [entry.launcher, Deno.execPath(), ...library];
}

/** The words that start Shoal, or undefined if it cannot be found. */
export function shoalCommand(launcher?: string): string[] | undefined {
  if (launcher?.includes("/")) return [launcher];
  return entry.url && !Deno.build.standalone ? [Deno.execPath(), "run", "-Aq", "--no-config", entry.url] : undefined;
}
