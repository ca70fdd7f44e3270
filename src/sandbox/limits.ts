// --max-memory and --max-processes.
import { type Host, HostError } from "../host/host.ts";
import type { Census } from "../host/supervision.ts";
import { after } from "../host/timer.ts";
import { type Message, msg } from "../i18n/message.ts";
import { GrantError } from "./grants.ts";

/** The status of a script that went past a limit: that of a process that is killed. */
export const OVER_LIMIT = 137;
const INTERVAL_MS = 20;
const UNITS = ["", "K", "M", "G", "T"];

export interface LimitValues {
  /** In bytes. */
  readonly maxMemory?: number;
  readonly maxProcesses?: number;
}

/** Takes bytes, or a number with K, M, G or T, each 1,024 times the last. */
export function parseSize(value: unknown): number {
  const [, number, unit = ""] = /^(\d+(?:\.\d+)?) ?(?:([KMGT])i?)?B?$/i.exec(String(value)) ?? [];
  const bytes = Math.floor(Number(number) * 1024 ** UNITS.indexOf(unit.toUpperCase()));
  if (bytes > 0 && Number.isSafeInteger(bytes)) return bytes;
  throw new GrantError(msg("--max-memory needs a size such as 500M or 2G, not '%s'", String(value)));
}

export function parseCount(value: unknown): number {
  if (/^[1-9]\d{0,8}$/.test(String(value))) return Number(value);
  throw new GrantError(msg("--max-processes needs a whole number above 0, not '%s'", String(value)));
}

function describeSize(bytes: number): string {
  const power = UNITS.findLastIndex((_, index) => bytes % 1024 ** index === 0);
  return `${bytes / 1024 ** power}${UNITS[power]}`;
}

export class Limits {
  /** Must end the script and all that it started. */
  onExceeded: (words: Message) => void = () => {};
  #census: Census | undefined;
  #stopTimer = () => {};

  /** @param withShell The process is the script's own, so what it grows by counts too. */
  constructor(private readonly values: LimitValues, private readonly withShell: boolean) {}

  get limitsProcesses(): boolean {
    return this.values.maxProcesses !== undefined;
  }

  /** @param isRoot Recognises the script's processes whose parent is none of them. */
  async start(host: Host, isRoot: (pid: number, parent: number) => boolean): Promise<void> {
    this.#census = await host.takeCensus?.(isRoot);
    if (!this.#census) {
      throw new GrantError(msg("--max-memory and --max-processes need Linux with glibc, and deno run -A"));
    }
    this.#lookLater();
  }

  stop(): void {
    this.#stopTimer();
  }

  #hasRoomFor(more: number): boolean {
    const { maxProcesses } = this.values;
    if (maxProcesses === undefined || this.#census!.processes() + more <= maxProcesses) return true;
    const words = msg("ended, since it needed more processes than --max-processes=%d allows", maxProcesses);
    // This may be the middle of a call, which is no time to end processes.
    queueMicrotask(() => this.onExceeded(words));
    return false;
  }

  readonly mayFork = (): boolean => this.#hasRoomFor(1);

  /** Throws unless the shell may start a process. */
  demandProcess(): void {
    if (!this.mayFork()) throw new HostError("EAGAIN", "Resource temporarily unavailable");
  }

  #lookLater(): void {
    this.#stopTimer = after(INTERVAL_MS, () => {
      const { maxMemory } = this.values;
      this.#lookLater();
      if (!this.#hasRoomFor(0) || maxMemory === undefined) return;
      if (!this.#census!.usesMoreThan(maxMemory, this.withShell)) return;
      this.onExceeded(msg("ended, since it used more memory than --max-memory=%s allows", describeSize(maxMemory)));
    });
  }
}

/** Undefined if nothing is limited. */
export function limitsFor(values: LimitValues, withShell: boolean): Limits | undefined {
  return (values.maxMemory ?? values.maxProcesses) === undefined ? undefined : new Limits(values, withShell);
}
