// Deno's Node modules, for the few things that only they can do. They take 40 ms to load, so they load on first use.
import type * as NodeChildProcess from "node:child_process";
import type * as NodeFs from "node:fs";

interface NodeGlobals {
  readonly process: { getBuiltinModule(name: string): unknown; cpuUsage(): { user: number; system: number } };
  setImmediate(callback: () => void): unknown;
}

export const node = globalThis as unknown as NodeGlobals;

export function nodeFs(): typeof NodeFs {
  return node.process.getBuiltinModule("node:fs") as typeof NodeFs;
}

export function nodeChildProcess(): typeof NodeChildProcess {
  return node.process.getBuiltinModule("node:child_process") as typeof NodeChildProcess;
}

export function nextTurn(): Promise<void> {
  return new Promise((resolve) => node.setImmediate(resolve));
}
