// Waits for descriptors with poll(2), for all the hosts of one thread.
import { EINTR, errno, keepPrivate, libc, O_CLOEXEC, O_NONBLOCK } from "./libc.ts";

export const READABLE = 1, WRITABLE = 4;

export interface Watch {
  readonly fd: number;
  readonly events: number;
  readonly onReady: () => void;
}

/** Handing a wait to another thread costs two wake-ups, so a wait this short is spent on this thread. */
const BRIEF_WAIT_MS = 2;
/** Most programs end within this time. A shell that owns its process waits so long for one on this thread. */
const PROGRAM_WAIT_MS = 10;
/** While programs follow one another, timers wait so long. */
const LONGEST_WITHOUT_TURN_MS = 30;
/** Enough for the promises that one event sets off to settle. Any that are left wait for the poll to end. */
const MICROTASK_ROUNDS = 40;
/** How soon to look again when there is no way to be woken. */
const RETRY_MS = 25;

/** Quiet watches come first, since signals are among them. */
const watches: Watch[] = [];
let quietCount = 0;
/** Counted apart from the watches, since poll refuses more entries than the process may have descriptors. */
let awaitedElsewhere = 0;
const probe = new Int32Array(2);
const counter = new BigUint64Array(1);
let wakeFd = -1;
let isRunning = false;
let turnsAwaited = 0;
let programDeadline = 0;
let lastTurn = 0;
let isWaitingOffThread = false;
/** The last poll had too many entries for the kernel, so they are tried one by one, with pauses. */
let isTableRefused = false;

/**
 * Calls `onReady` whenever the descriptor is ready, until `unwatch`. A quiet watch lets the process end, and is served
 * only while something else is awaited, and by `nextTurn`.
 */
export function watch(entry: Watch, kind: "awaited" | "quiet" = "awaited"): void {
  if (kind === "quiet") watches.splice(quietCount++, 0, entry);
  else watches.push(entry);
  if (isRunning) wake();
  else if (kind === "awaited") run();
}

export function unwatch(entry: Watch): void {
  if (remove(entry)) wake();
}

function remove(entry: Watch): boolean {
  const index = watches.indexOf(entry);
  if (index < 0) return false;
  if (index < quietCount) quietCount--;
  for (let at = index + 1; at < watches.length; at++) watches[at - 1] = watches[at];
  watches.pop();
  return true;
}

/** Counts as an awaited watch, for something that is awaited by other means, until the returned function is called. */
export function stayAwake(): () => void {
  let isHeld = true;
  awaitedElsewhere++;
  if (!isRunning) run();
  return () => {
    if (isHeld && --awaitedElsewhere === 0) wake();
    isHeld = false;
  };
}

/** Tells of a program that has just been started. */
export function expectProgramEnd(): void {
  if (quietCount > 0) programDeadline = performance.now() + PROGRAM_WAIT_MS;
}

/** Waits on this thread for the descriptor, serving every watch meanwhile. */
export function holdFor(fd: number, milliseconds: number): void {
  const entry: Watch = { fd, events: READABLE, onReady() {} };
  watches.splice(quietCount++, 0, entry);
  pollNow(Math.ceil(milliseconds));
  remove(entry);
}

export function isReady(fd: number, events: number): boolean {
  probe[0] = fd;
  probe[1] = events;
  return libc.poll(probe, 1, 0) > 0;
}

/** Lets the event loop run once, and serves whatever is ready. A timer would take a hundred times as long. */
export async function nextTurn(): Promise<void> {
  turnsAwaited++;
  await libc.nothingOffThread();
  turnsAwaited--;
  lastTurn = performance.now();
  if (watches.length > 0) pollNow(0);
}

function wake(): void {
  if (!isWaitingOffThread) return;
  isWaitingOffThread = false;
  counter[0] = 1n;
  libc.write(wakeFd, counter, 8);
}

/** A new buffer costs more than the call that it serves, so waits on this thread share one. */
const sharedTable = new Int32Array(new ArrayBuffer(512));

function pollTable(
  entries: readonly { fd: number; events: number }[],
  room?: Int32Array<ArrayBuffer>,
): Int32Array<ArrayBuffer> {
  const table = room && room.length >= entries.length * 2 ? room : new Int32Array(new ArrayBuffer(entries.length * 8));
  for (let index = 0; index < entries.length; index++) {
    table[index * 2] = entries[index].fd;
    table[index * 2 + 1] = entries[index].events;
  }
  return table;
}

/** Whether anything was ready. */
function pollNow(timeout: number): boolean {
  const table = pollTable(watches, sharedTable);
  const count = libc.poll(table, watches.length, timeout);
  isTableRefused = count < 0 && errno() !== EINTR;
  if (count === 0) return false;
  const ready = watches.filter(({ fd, events }, at) => isTableRefused ? isReady(fd, events) : table[at * 2 + 1] >>> 16);
  for (let index = 0; index < ready.length; index++) if (watches.includes(ready[index])) ready[index].onReady();
  return !isTableRefused || ready.length > 0;
}

async function waitOffThread(): Promise<void> {
  if (wakeFd < 0) wakeFd = keepPrivate(libc.eventfd(0, O_CLOEXEC | O_NONBLOCK));
  const table = pollTable([{ fd: wakeFd, events: READABLE }, ...isTableRefused ? [] : watches]);
  isWaitingOffThread = true;
  await libc.pollOffThread(table, table.length / 2, wakeFd < 0 || isTableRefused ? RETRY_MS : -1);
  if (!isWaitingOffThread) libc.read(wakeFd, counter, 8);
  isWaitingOffThread = false;
}

function isAnythingAwaited(): boolean {
  return watches.length > quietCount || awaitedElsewhere > 0;
}

async function run(): Promise<void> {
  isRunning = true;
  try {
    while (isAnythingAwaited()) {
      // Whatever can run without waiting should have run before this thread blocks.
      const now = performance.now();
      if (now < programDeadline && now < lastTurn + LONGEST_WITHOUT_TURN_MS) {
        for (let round = 0; round < MICROTASK_ROUNDS; round++) await undefined;
      } else {
        await libc.nothingOffThread();
        lastTurn = performance.now();
      }
      const patience = turnsAwaited > 0 ? 0 : Math.max(BRIEF_WAIT_MS, Math.ceil(programDeadline - now));
      if (!isAnythingAwaited() || pollNow(patience)) continue;
      await waitOffThread();
      pollNow(0);
    }
  } finally {
    isRunning = false;
  }
}
