// Watches a folder with inotify(7).
import { cString, keepPrivate, libc, O_CLOEXEC, O_NONBLOCK } from "../libc.ts";
import { READABLE, unwatch, type Watch, watch } from "../reactor.ts";

const CLOSE_WRITE = 0x8, MOVED = 0xc0, CREATE = 0x100, DELETE = 0x200, DELETE_SELF = 0x400, MOVE_SELF = 0x800;
const CHANGES = CLOSE_WRITE | MOVED | CREATE | DELETE | DELETE_SELF | MOVE_SELF;

/** Undefined if the folder is missing, or the user has run out of watches. */
export function watchFolder(path: string, onChange: () => void): (() => void) | undefined {
  const fd = keepPrivate(libc.inotify_init1(O_CLOEXEC | O_NONBLOCK));
  if (fd < 0) return undefined;
  if (libc.inotify_add_watch(fd, cString(path), CHANGES) < 0) return void libc.close(fd);
  const events = new Uint8Array(4096);
  const onReady = (): void => {
    while (libc.read(fd, events, events.length) > 0);
    onChange();
  };
  const entry: Watch = { fd, events: READABLE, onReady };
  watch(entry, "quiet");
  return () => {
    unwatch(entry);
    libc.close(fd);
  };
}
