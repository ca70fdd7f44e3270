// ulimit: shows and sets the resource limits of the programs that the shell starts.
import { HostError, type Limit } from "../host/host.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { declareOptions, type Option } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";

interface Kind {
  readonly short: string;
  readonly long: string;
  readonly unit?: "kB" | "seconds";
  readonly title: Message;
}

/** By the host's name for each. Linux lacks sbsize, swap, kqueues, npts and nthr. */
const KINDS: Readonly<Record<string, Kind>> = {
  sbsize: { short: "b", long: "socket-buffers", unit: "kB", title: msg("Maximum size of socket buffers") },
  core: { short: "c", long: "core-size", unit: "kB", title: msg("Maximum size of core files created") },
  data: { short: "d", long: "data-size", unit: "kB", title: msg("Maximum size of a process’s data segment") },
  nice: { short: "e", long: "nice", title: msg("Control of maximum nice priority") },
  fsize: { short: "f", long: "file-size", unit: "kB", title: msg("Maximum size of files created by the shell") },
  sigpending: { short: "i", long: "pending-signals", title: msg("Maximum number of pending signals") },
  memlock: { short: "l", long: "lock-size", unit: "kB", title: msg("Maximum size that may be locked into memory") },
  rss: { short: "m", long: "resident-set-size", unit: "kB", title: msg("Maximum resident set size") },
  nofile: { short: "n", long: "file-descriptor-count", title: msg("Maximum number of open file descriptors") },
  msgqueue: { short: "q", long: "queue-size", unit: "kB", title: msg("Maximum bytes in POSIX message queues") },
  rtprio: { short: "r", long: "realtime-priority", title: msg("Maximum realtime scheduling priority") },
  stack: { short: "s", long: "stack-size", unit: "kB", title: msg("Maximum stack size") },
  cpu: { short: "t", long: "cpu-time", unit: "seconds", title: msg("Maximum amount of CPU time in seconds") },
  nproc: { short: "u", long: "process-count", title: msg("Maximum number of processes available to current user") },
  as: {
    short: "v",
    long: "virtual-memory-size",
    unit: "kB",
    title: msg("Maximum amount of virtual memory available to each process"),
  },
  swap: { short: "w", long: "swap-size", unit: "kB", title: msg("Maximum swap space") },
  rttime: { short: "y", long: "realtime-maxtime", title: msg("Maximum contiguous realtime CPU time") },
  kqueues: { short: "K", long: "kernel-queues", title: msg("Maximum number of kqueues") },
  npts: { short: "P", long: "ptys", title: msg("Maximum number of pseudo-terminals") },
  nthr: { short: "T", long: "threads", title: msg("Maximum number of simultaneous threads") },
};

const OPTIONS = declareOptions<Record<string, Option>>({
  all: { short: "a", help: "Show every limit" },
  hard: { short: "H", help: "Show or set the hard limit" },
  soft: { short: "S", help: "Show or set the soft limit" },
  ...Object.fromEntries(
    Object.entries(KINDS).map(([resource, { short, long, title }]) => [resource, {
      short,
      long: [long],
      help: title.format,
    }]),
  ),
}, { trailer: true });

type Value = Limit["soft"];

function scaleOf(resource: string): bigint {
  return KINDS[resource].unit === "kB" ? 1024n : 1n;
}

function spell(resource: string, value: Value): string {
  return value === "unlimited" ? value : String(value / scaleOf(resource));
}

/** Undefined for a resource that this system lacks. */
function currentLimit(call: Call, resource: string): Limit | undefined {
  try {
    return call.shell.state.limits.get(resource) ?? call.host.inheritedLimit(resource);
  } catch (error) {
    if (error instanceof HostError && error.code === "EINVAL") return undefined;
    throw error;
  }
}

function printAll(call: Call, which: keyof Limit): number {
  const rows = Object.entries(KINDS).flatMap(([resource, { short, unit, title }]) => {
    const limit = currentLimit(call, resource);
    if (!limit) return [];
    const option = `(${unit ? `${unit}, ` : ""}-${short})`;
    return { title: call.translate(title), option, value: spell(resource, limit[which]) };
  });
  const width = Math.max(...rows.map(({ title }) => title.length)) + " (seconds, -t)".length;
  for (const { title, option, value } of rows) call.print(`${title}${option.padStart(width - title.length)} ${value}`);
  return STATUS.ok;
}

function parseValue(text: string, resource: string, limit: Limit): Value | undefined {
  const word = text.trim().toLowerCase();
  if (word === "hard" || word === "soft") return limit[word];
  if (word === "unlimited" || word === "-1") return "unlimited";
  const value = /^\+?\d+$/.test(word) ? BigInt(word) * scaleOf(resource) : undefined;
  return value !== undefined && value < 2n ** 64n ? value : undefined;
}

function smaller(first: Value, second: Value): Value {
  return first === "unlimited" || second !== "unlimited" && second < first ? second : first;
}

export const builtin: Builtin = {
  summary: "Show or set resource limits",
  options: OPTIONS,
  run(call) {
    const { flags, given, operands } = call.parse(OPTIONS);
    const shown = flags.hard ? "hard" : "soft";
    if (flags.all) return printAll(call, shown);
    const resource = given.findLast(({ key }) => Object.hasOwn(KINDS, key))?.key ?? "fsize";
    const limit = currentLimit(call, resource);
    if (!limit) return call.misuse(msg("Resource limit not available on this operating system"));
    if (operands.length > 1) return call.misuse(msg("too many arguments"));
    if (operands.length === 0) {
      call.print(spell(resource, limit[shown]));
      return STATUS.ok;
    }
    const value = parseValue(operands[0], resource, limit);
    if (value === undefined) return call.misuse(msg("Invalid limit '%s'", operands[0]));
    const hard = flags.hard || !flags.soft ? value : limit.hard;
    try {
      const { state } = call.shell,
        wanted = { soft: flags.soft || !flags.hard ? smaller(value, hard) : limit.soft, hard };
      call.host.allowLimit(resource, limit, wanted);
      state.limits = new Map(state.limits).set(resource, wanted);
    } catch (error) {
      if (!(error instanceof HostError) || error.code !== "EPERM") throw error;
      return call.fail(msg("Permission denied when changing resource of type '%s'", KINDS[resource].title));
    }
    return STATUS.ok;
  },
};
