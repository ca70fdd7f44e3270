// What the process was given: its arguments, environment and identity.
import { decode } from "../../text/bytes.ts";
import { usersEnvironment } from "../environment.ts";
import type { ProcessInfo } from "../host.ts";
import { PosixFolder } from "./folder.ts";
import { findSymbol, libc, textAt } from "./libc.ts";
import { claimSignals, wasIgnored } from "./linux/signal-handlers.ts";
import { setTitle } from "./linux/title.ts";

function currentUmask(): number {
  const mask = libc.umask(0o077);
  libc.umask(mask);
  return mask;
}

export class PosixProcess implements ProcessInfo {
  readonly pid = Deno.pid;
  readonly os = Deno.build.os;
  readonly umask = currentUmask();

  #arguments: readonly string[] | undefined;

  rename(name: string): void {
    setTitle([name, ...this.arguments()]);
  }

  arguments(): readonly string[] {
    return this.#arguments ??= this.#readArguments();
  }

  #readArguments(): readonly string[] {
    if (!Deno.args.some((word) => word.includes("\ufffd"))) return Deno.args;
    // Deno has replaced bytes that are not UTF-8; the kernel still has them.
    try {
      return decode(PosixFolder.anywhere.readFile("/proc/self/cmdline")).split("\0").slice(-Deno.args.length - 1, -1);
    } catch {
      return Deno.args;
    }
  }

  environment(): ReadonlyMap<string, string> {
    const variables = new Map<string, string>();
    const table = new Deno.UnsafePointerView(findSymbol("environ")!).getPointer();
    if (!table) return variables;
    const entries = new Deno.UnsafePointerView(table);
    for (let offset = 0, address; (address = entries.getPointer(offset)); offset += 8) {
      const entry = textAt(address);
      const equals = entry.indexOf("=");
      const name = equals < 0 ? entry : entry.slice(0, equals);
      if (name && !variables.has(name)) variables.set(name, entry.slice(name.length + 1));
    }
    return usersEnvironment(variables);
  }

  effectiveUser(): number {
    return libc.geteuid();
  }

  effectiveGroup(): number {
    return libc.getegid();
  }

  hostname(): string {
    const name = new Uint8Array(256);
    libc.gethostname(name, name.length - 1);
    return decode(name.subarray(0, name.indexOf(0)));
  }

  ignoresSignal(signal: number): boolean {
    // Only a shell that owns the process asks, and the answer must stay true.
    claimSignals();
    return wasIgnored(signal);
  }
}
