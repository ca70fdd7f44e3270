// Watches a folder with inotify(7).
import { cString, keepPrivate, libc, O_CLOEXEC, O_NONBLOCK } from "../libc.ts";
import { READABLE, unwatch, type Watch, watch } from "../reactor.ts";

const CLOSE_WRITE = 0x8, MOVED = 0xc0, CREATE = 0x100, DELETE = 0x200, DELETE_SELF = 0x400, MOVE_SELF = 0x800;
const CHANGES = CLOSE_WRITE | MOVED | CREATE | DELETE | DELETE_SELF | MOVE_SELF;
const OVERFLOW_ID = -1;

/** One for the process, and never closed: closing one holds the thread for milliseconds. */
let inotify = -1;
const listeners = new Set<{ readonly id: number; readonly onChange: () => void }>();
let entry: Watch;

function deliver(): void {
  const events = new Int32Array(1024), changed = new Set<number>();
  for (let length; (length = libc.read(inotify, events, events.byteLength)) > 0;) {
    // An event is four words, the watch's id first and the length of a name last, and then that name.
    for (let at = 0; at < length / 4; at += 4 + events[at + 3] / 4) changed.add(events[at]);
  }
  for (const { id, onChange } of [...listeners]) if (changed.has(id) || changed.has(OVERFLOW_ID)) onChange();
}

/** Undefined if the folder is missing, or the user has run out of watches. */
export function watchFolder(path: string, onChange: () => void): (() => void) | undefined {
  if (inotify < 0) inotify = keepPrivate(libc.inotify_init1(O_CLOEXEC | O_NONBLOCK));
  const listener = { id: libc.inotify_add_watch(inotify, cString(path), CHANGES), onChange };
  if (listener.id < 0) return undefined;
  if (listeners.size === 0) watch(entry = { fd: inotify, events: READABLE, onReady: deliver }, "quiet");
  listeners.add(listener);
  return () => {
    if (!listeners.delete(listener)) return;
    if (![...listeners].some(({ id }) => id === listener.id)) libc.inotify_rm_watch(inotify, listener.id);
    if (listeners.size === 0) unwatch(entry);
  };
}
