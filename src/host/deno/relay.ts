// Carries bytes between a program and a descriptor that it cannot be given directly.
import { concatBytes } from "../../text/bytes.ts";
import { type OpenFile, readLater, writeLater } from "./file.ts";
import type { KernelPipe } from "./kernel-pipes.ts";
import { nextTurn } from "./node.ts";
import type { PipeEnd } from "./pipe.ts";
import { CHUNK_LENGTH, NOTHING } from "./reader.ts";

/** How long a pipe must stay empty after a program's end to show that only its own children still hold it. */
const QUIET_MS = 50;
/** More than a pipe holds, so whatever comes after this much was written after the program's end. */
const MOST_LEFT_IN_PIPE = 2 ** 20;

export type Relayed = PipeEnd | OpenFile;
/** Called when the program has ended; resolves when that end may be told. */
export type Finish = () => Promise<void>;

export interface Source {
  read(): Promise<Uint8Array>;
  close(): void;
}

export interface Sink {
  write(bytes: Uint8Array): Promise<void>;
  close(): void;
}

export function streamSource(stream: ReadableStream<Uint8Array>): Source {
  const reader = stream.getReader();
  return { read: async () => (await reader.read()).value ?? NOTHING, close: () => reader.cancel().catch(() => {}) };
}

export function streamSink(stream: WritableStream<Uint8Array>): Sink {
  const writer = stream.getWriter();
  return { write: (bytes) => writer.write(bytes), close: () => writer.close().catch(() => {}) };
}

export function fileSource(file: Deno.FsFile): Source {
  return { read: () => readLater(file, CHUNK_LENGTH), close: () => file.close() };
}

/** Copies a program's output to `target`. When that fails, the program finds its pipe broken. */
export function relayOutput(source: Source, target: Relayed): Finish {
  const letGo = target.borrow();
  let copied = 0, isWriting = false, isOver = false;
  const copying = (async () => {
    for (let bytes; (bytes = await source.read()).length > 0; isWriting = false) {
      isWriting = true;
      await target.write(bytes);
      copied += bytes.length;
    }
  })().catch(() => {}).finally(() => {
    isOver = true;
    source.close();
    letGo();
  });
  return async () => {
    const atEnd = copied;
    for (let before = -1; !isOver && (isWriting || copied > before) && copied - atEnd < MOST_LEFT_IN_PIPE;) {
      before = isWriting ? -1 : copied;
      const { promise, resolve } = Promise.withResolvers<void>();
      const timer = setTimeout(resolve, QUIET_MS);
      await Promise.race([promise.then(nextTurn), copying]);
      clearTimeout(timer);
    }
  };
}

async function feed(origin: Relayed, sink: Sink, signal: AbortSignal): Promise<void> {
  try {
    for (let bytes; !signal.aborted && (bytes = await origin.read(signal)).length > 0;) await sink.write(bytes);
  } catch {
    // The program has ended or closed its input.
  } finally {
    sink.close();
  }
}

/** Copies `origin` to a program's input. What the program leaves unread is lost. */
export function relayInput(origin: Relayed, sink: Sink): Finish {
  const stop = new AbortController();
  feed(origin, sink, stop.signal).finally(origin.borrow());
  return () => Promise.resolve(stop.abort());
}

/** Copies `origin` to a program's input through `pipe`, and afterwards takes back what the program left there. */
export function lendInput(origin: Relayed, pipe: KernelPipe): Finish {
  const stop = new AbortController();
  const sink: Sink = { write: (bytes) => writeLater(pipe.writer.file, bytes), close: () => pipe.writer.file.close() };
  const feeding = feed(origin, sink, stop.signal).finally(origin.borrow());
  const leftovers = fileSource(pipe.reader.file);
  let isHeld = true;
  const release = (): void => {
    if (isHeld) leftovers.close();
    isHeld = false;
  };
  // Usually the shell has no further use for the pipe, and its writer should notice when the program closes it.
  queueMicrotask(() => !origin.isWantedByOwner && release());
  return async () => {
    if (!isHeld) return;
    stop.abort();
    let left = NOTHING;
    for (let bytes; (bytes = await leftovers.read()).length > 0;) left = concatBytes(left, bytes);
    await feeding;
    release();
    origin.unread(left);
  };
}
