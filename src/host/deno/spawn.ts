// Starts programs with Deno.Command.
import { msg } from "../../i18n/message.ts";
import type { Child, ChildChange, Descriptor, SpawnRequest } from "../host.ts";
import { SCRIPT_HEAD_LENGTH, suitsBourneShell } from "../shebang.ts";
import { parseSignal } from "../signals.ts";
import { attempt, systemError, unsupported } from "./errors.ts";
import { NullDevice, OpenFile, StandardStream } from "./file.ts";
import type { DenoFolder } from "./folder.ts";
import { makeInputPipe, takeOutputPipe } from "./kernel-pipes.ts";
import { nodeChildProcess, nodeFs } from "./node.ts";
import { demand, isGranted } from "./permissions.ts";
import {
  fileSource,
  type Finish,
  lendInput,
  type Relayed,
  relayInput,
  relayOutput,
  streamSink,
  streamSource,
} from "./relay.ts";
import { denoSignal, signalsHandled } from "./signal-listeners.ts";

/** Beside the three documented words, Deno.Command takes a descriptor number. */
type Stdio = "inherit" | "null" | "piped" | number;
type Started = Pick<Deno.ChildProcess, "pid" | "unref" | "kill"> & {
  readonly status: Promise<{ readonly code: number | null; readonly signal: string | null }>;
};

/** How each of a program's descriptors is supplied. */
class Plumbing {
  readonly stdio: Stdio[];
  /** Each starts a relay, once the program runs. */
  readonly relays: ((child: Deno.ChildProcess) => Finish)[] = [];
  /** Our copies of what only the program needs, and the other ends, which are closed only if it fails to start. */
  readonly given: number[] = [];
  readonly kept: Deno.FsFile[] = [];
  readonly #kernelPipes = new Map<Relayed, number>();

  constructor(private readonly descriptors: readonly (Descriptor | undefined)[]) {
    const count = Math.max(3, descriptors.findLastIndex((descriptor) => descriptor !== undefined) + 1);
    this.stdio = Array.from({ length: count }, (_, number) => this.#supply(descriptors[number], number, count > 3));
  }

  #supply(descriptor: Descriptor | undefined, number: number, needsNumber: boolean): Stdio {
    if (!descriptor) return "null";
    if (descriptor instanceof NullDevice) return number < 3 ? "null" : this.#give(nodeFs().openSync("/dev/null", "r+"));
    if (descriptor instanceof StandardStream) return descriptor.number === number ? "inherit" : descriptor.number;
    const relayed = descriptor as Relayed;
    const shared = relayed instanceof OpenFile ? relayed.share() : undefined;
    if (shared !== undefined) return shared;
    // Two streams keep their order only if they share one pipe.
    const isTwice = this.descriptors.indexOf(relayed) !== this.descriptors.lastIndexOf(relayed);
    const direct = relayed.isInput || isTwice || needsNumber ? this.#throughKernelPipe(relayed) : undefined;
    if (direct !== undefined) return direct;
    if (needsNumber) throw unsupported(msg("A pipe beside a descriptor above 2"));
    this.relays.push((child) =>
      number === 0
        ? relayInput(relayed, streamSink(child.stdin))
        : relayOutput(streamSource(number === 1 ? child.stdout : child.stderr), relayed)
    );
    return "piped";
  }

  #throughKernelPipe(relayed: Relayed): number | undefined {
    if (this.#kernelPipes.has(relayed)) return this.#kernelPipes.get(relayed);
    const pipe = relayed.isInput ? makeInputPipe() : takeOutputPipe();
    if (!pipe) return undefined;
    const { reader, writer } = pipe, { isInput } = relayed;
    this.given.push(reader.number, writer.number);
    this.kept.push(reader.file);
    if (isInput) this.kept.push(writer.file);
    else writer.file.close();
    this.relays.push(() => isInput ? lendInput(relayed, pipe) : relayOutput(fileSource(reader.file), relayed));
    this.#kernelPipes.set(relayed, isInput ? reader.number : writer.number);
    return this.#kernelPipes.get(relayed);
  }

  #give(fd: number): number {
    this.given.push(fd);
    return fd;
  }
}

/** Deno would hand any file that the kernel cannot run to /bin/sh, or not, depending on the system. */
function needsBourneShell(folder: DenoFolder, path: string): boolean {
  if (!isGranted("read", path) || !folder.canAccess(path, "execute")) return false;
  const head = new Uint8Array(SCRIPT_HEAD_LENGTH);
  let length;
  try {
    using file = Deno.openSync(path);
    length = file.readSync(head) ?? 0;
  } catch {
    return false;
  }
  // A script, ELF, Mach-O, a universal binary, or a Windows program that the kernel may have been taught to run.
  if (/^(#!|\x7fELF|[\xce\xcf]\xfa\xed\xfe|\xca\xfe\xba\xbe|MZ)/.test(String.fromCharCode(...head.subarray(0, 4)))) {
    return false;
  }
  if (!suitsBourneShell(path, head.subarray(0, length))) throw systemError("ENOEXEC");
  return true;
}

function start(request: SpawnRequest, stdio: readonly Stdio[]): Started {
  const folder = request.folder as DenoFolder;
  const file = folder.locate(request.path);
  const [path, ...args] = [...needsBourneShell(folder, file) ? ["/bin/sh"] : [], file, ...request.argv.slice(1)]
    .map((word) => word.split("\0", 1)[0]);
  demand("run", path);
  if (!args.every((word) => word.isWellFormed())) throw unsupported(msg("An argument that is not UTF-8"));
  const env: Record<string, string> = Object.create(null);
  for (const entry of request.environment) {
    const equals = entry.indexOf("=");
    // Deno refuses to start a listed program with variables that change how it is loaded.
    if (isGranted("run") || !/^(DY)?LD_/.test(entry)) {
      env[entry.slice(0, equals)] = entry.slice(equals + 1).split("\0")[0];
    }
  }
  const cwd = folder.forPrograms;
  if (stdio.length > 3) return startWithMoreDescriptors(path, args, env, cwd, stdio);
  const [stdin, stdout, stderr] = stdio as "piped"[];
  return new Deno.Command(path, { args, env, clearEnv: true, cwd, stdin, stdout, stderr }).spawn();
}

/** Deno.Command has only the three standard streams. */
function startWithMoreDescriptors(
  path: string,
  args: string[],
  env: Record<string, string>,
  cwd: string,
  stdio: readonly Stdio[],
): Started {
  if (!isGranted("env")) throw unsupported(msg("A descriptor above 2"));
  const streams = stdio.map((each) => each === "null" ? "ignore" : each as number);
  const child = nodeChildProcess().spawn(path, args, { env, cwd, stdio: streams }).on("error", () => {});
  if (child.pid === undefined) throw systemError("EACCES");
  const status: Started["status"] = new Promise((resolve) =>
    child.on("exit", (code, signal) => resolve({ code, signal }))
  );
  return { pid: child.pid, unref: () => child.unref(), kill: (signal) => child.kill(signal as number), status };
}

function withUmask<T>(mask: number, work: () => T): T {
  if (!isGranted("sys", "umask")) return work();
  const own = Deno.umask(mask);
  try {
    return work();
  } finally {
    Deno.umask(own);
  }
}

async function endOf(child: Started): Promise<ChildChange> {
  try {
    const { code, signal } = await child.status;
    return signal ? { kind: "killed", signal: parseSignal(signal) ?? code! - 128 } : { kind: "exited", status: code! };
  } catch (error) {
    // Deno fails on a signal that has no name, and gives its number only in the message.
    return { kind: "killed", signal: Number((error as Error).message.match(/\d+/)?.[0] ?? 0) };
  }
}

export function spawn(request: SpawnRequest): Child {
  const plumbing = attempt(() => new Plumbing(request.descriptors));
  let child: Started;
  try {
    child = attempt(() => withUmask(request.umask, () => start(request, plumbing.stdio)));
  } catch (error) {
    for (const file of plumbing.kept) file.close();
    throw error;
  } finally {
    for (const fd of plumbing.given) nodeFs().closeSync(fd);
  }
  const finishes = plumbing.relays.map((relay) => relay(child as Deno.ChildProcess));
  endOf(child).then(async (change) => {
    await Promise.all([signalsHandled(), ...finishes.map((finish) => finish())]);
    request.onChange(change);
  });
  const kill = (signal: number): void => {
    try {
      child.kill(denoSignal(signal));
    } catch {
      // It has ended.
    }
  };
  return { pid: child.pid, release() {}, kill, unref: () => child.unref() };
}
