// Watches a folder with Deno.watchFs.
import { nextTurn } from "./node.ts";
import { isGranted } from "./permissions.ts";

/** Deno drops some events, such as the making of a link to another folder, so after this long a change is assumed. */
const LONGEST_SILENCE_MS = 20_000;

export function watchFolder(path: string, onChange: () => void): (() => void) | undefined {
  let watcher: Deno.FsWatcher;
  try {
    if (!isGranted("read", path)) return undefined;
    watcher = Deno.watchFs(path, { recursive: false });
  } catch {
    return undefined;
  }
  let isOpen = true, isWanted = true;
  const close = (): void => {
    if (isOpen) watcher.close();
    isOpen = false;
    clearTimeout(timer);
  };
  const timer = setTimeout(close, LONGEST_SILENCE_MS);
  (async () => {
    for await (const { kind } of watcher) if (kind !== "access") close();
    // Until Deno has let go of this watcher, a new one for the path would follow the same folder, even if removed.
    await nextTurn();
    if (isWanted) onChange();
  })().catch(close);
  return () => {
    isWanted = false;
    close();
  };
}
