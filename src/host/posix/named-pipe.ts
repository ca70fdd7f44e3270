// Opening a named pipe waits for its other end. A call that waits cannot be interrupted, so this looks again and again.
import type { Descriptor, HostError } from "../host.ts";
import { peekAtPipe, PosixDescriptor } from "./descriptor.ts";
import { EINTR, F_SETFL, libc, systemError } from "./libc.ts";
import { isReady, READABLE, stayAwake } from "./reactor.ts";

const LONGEST_PAUSE_MS = 20;

/** Undefined while a writer finds no reader. */
function tryOpening(open: () => number): number | undefined {
  try {
    return open();
  } catch (error) {
    if ((error as HostError).code !== "ENXIO") throw error;
  }
}

/** An empty pipe reads as ended only while it has no writer, and polls as ready once one has come and gone. */
function hasMetWriter(fd: number): boolean {
  return peekAtPipe(fd) !== 0 || isReady(fd, READABLE);
}

/** @param open Opens the pipe with O_NONBLOCK. */
export async function openNamedPipe(open: () => number, isReader: boolean, signal?: AbortSignal): Promise<Descriptor> {
  let fd = tryOpening(open);
  for (let pause = 0; fd === undefined || isReader && !hasMetWriter(fd); fd ??= tryOpening(open)) {
    await new Promise((resolve) => setTimeout(resolve, Math.min(pause++, LONGEST_PAUSE_MS))).finally(stayAwake());
    if (!signal?.aborted) continue;
    libc.close(fd ?? -1);
    throw systemError(EINTR);
  }
  libc.fcntl(fd, F_SETFL, 0);
  return new PosixDescriptor(fd, "pipe");
}
