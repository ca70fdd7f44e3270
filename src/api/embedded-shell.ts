// A shell inside another program: it has pipes for its streams, and leaves the process alone.
import { chooseHost } from "../host/choose.ts";
import type { Descriptor, Folder, Host } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { runGuarded } from "../interp/compile/command-line.ts";
import { compileSource } from "../interp/compile/evaluate.ts";
import { Interrupt } from "../interp/streams/interrupt.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { STATUS } from "../interp/state/status.ts";
import { FLOW } from "../interp/runtime/task.ts";
import { describeSandbox } from "../sandbox/enclose.ts";
import { parseGrants } from "../sandbox/grants.ts";
import type { EnclosedHost } from "../sandbox/host.ts";
import { giveNotices } from "../sandbox/notices.ts";
import { prepareHost } from "../sandbox/prepare.ts";
import { TIMED_OUT } from "../sandbox/time-limit.ts";
import { connectStreams, createShell } from "../startup/create-shell.ts";
import { parseInvocation } from "../startup/invocation.ts";
import { finishShell, startUp } from "../startup/run.ts";
import { setGlobal } from "../startup/variables.ts";
import { InputPipe, OutputPipe } from "./streams.ts";
import type { Denial, Result, RunOptions, ShellOptions } from "./types.ts";

const ABORTED = STATUS.signalBase + SIGNALS.INT;
/** Handlers have interrupts of their own, so a script that is being ended is ended again until it is over. */
const INSISTENCE_MS = 20;

export interface Request extends RunOptions {
  readonly script: string;
  /** Globals to set first. */
  readonly variables?: ReadonlyMap<string, string[]>;
  /** The shell ends with this script, so its exit handlers run too. */
  readonly isLast?: boolean;
}

export function enterFolder(host: Host, cwd: ShellOptions["cwd"] = "."): Folder {
  const path = cwd instanceof URL ? decodeURIComponent(cwd.pathname) : cwd;
  const from = path.startsWith("/") ? host.rootFolder() : host.startingFolder();
  try {
    return from.enter(path);
  } catch (cause) {
    throw new Error(`Cannot start in '${path}': ${(cause as Error).message}`, { cause });
  } finally {
    from.close();
  }
}

async function enclose(outer: Host, { cwd, env = {}, permissions, unconfinedPrograms = false }: ShellOptions) {
  const folder = enterFolder(outer, cwd);
  try {
    const environment = outer.process.environment();
    const grants = permissions &&
      parseGrants(permissions, { folder: folder.realPath("."), home: environment.get("HOME") });
    const request = { grants, folder, environment, overrides: env, unconfinedPrograms, usesProcessStreams: false };
    return (await prepareHost(outer, request)).host;
  } catch (error) {
    folder.close();
    throw error;
  }
}

export class EmbeddedShell {
  readonly #shell: Shell;
  readonly #outputs: readonly [OutputPipe, OutputPipe];
  #hasStarted = false;

  static async open(options: ShellOptions): Promise<EmbeddedShell> {
    return new EmbeddedShell(await enclose(await chooseHost(), options), options);
  }

  private constructor(readonly host: EnclosedHost, private readonly options: ShellOptions) {
    this.#outputs = [new OutputPipe(host), new OutputPipe(host)];
    this.#shell = createShell(host, {
      isIsolated: !options.loadConfig,
      descriptors: new Map(),
      permissions: host.sandbox && describeSandbox(host.sandbox),
    });
  }

  async run(request: Request): Promise<Result> {
    const { host } = this, shell = this.#shell;
    const { timeout = this.options.timeout, signal = this.options.signal } = request;
    const denials = this.#collectDenials();
    const errors: unknown[] = [];
    let endedWith: number | undefined, insisting: ReturnType<typeof setInterval> | undefined;
    const kill = (): void => {
      for (const task of [shell.main, shell.activity.running]) task.interrupt.raise(SIGNALS.INT);
      host.killAll();
    };
    const end = (status: number): void => {
      endedWith ??= status;
      insisting ??= setInterval(kill, INSISTENCE_MS);
      kill();
    };
    const abort = (): void => end(ABORTED);
    const fail = (error: unknown): void => {
      errors.push(error);
      if (!isOver) abort();
    };
    let isOver = false;

    const input = new InputPipe(host, request.stdin, fail);
    const collectors = [request.onStdout, request.onStderr].map((take, index) =>
      this.#outputs[index].collect(take, fail)
    );
    const descriptors: Descriptor[] = [input, ...this.#outputs].map(({ descriptor }) => descriptor);
    host.streams = new Map(descriptors.entries());
    host.separatesGroups = timeout !== undefined || signal !== undefined;
    connectStreams(shell, host.streams);
    shell.main.interrupt = new Interrupt();
    const timer = timeout === undefined ? undefined : setTimeout(() => end(TIMED_OUT), timeout);
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();

    const status = await this.#perform(request).catch((error) => errors.push(error));
    isOver = true;
    clearTimeout(timer);
    clearInterval(insisting);
    signal?.removeEventListener("abort", abort);
    if (endedWith !== undefined || request.isLast && timeout !== undefined) await host.endAll();
    shell.buffers.settle();
    input.close();
    const [stdoutBytes, stderrBytes] = await Promise.all(collectors.map((finish) => finish()));
    if (errors.length > 0) throw errors[0];
    return resultOf(endedWith ?? status, stdoutBytes, stderrBytes, denials);
  }

  #collectDenials(): Denial[] {
    const denials: Denial[] = [], seen = new Set<string>(), policy = this.host.sandbox?.policy;
    if (!policy) return denials;
    giveNotices(this.#shell, this.host);
    policy.onDecision = ({ permission, target, allowed, program }) => {
      const key = JSON.stringify([permission, target, program]);
      if (allowed || seen.has(key)) return;
      seen.add(key);
      denials.push(program === undefined ? { permission, target } : { permission, target, program });
    };
    return denials;
  }

  async #perform({ script, args = [], variables, isLast }: Request): Promise<number> {
    const shell = this.#shell, { main } = shell;
    if (!this.#hasStarted) await startUp(shell, parseInvocation([]));
    this.#hasStarted = true;
    shell.functions.filesMayHaveChanged();
    for (const [name, values] of variables ?? []) setGlobal(shell, name, values);
    main.scope.delete("argv");
    main.scope.define("argv", [...args]);
    await runGuarded(main, () => {
      const run = compileSource(main, { text: script, file: undefined });
      return run ? run(main) : main.setStatus(STATUS.unknownCommand);
    });
    main.flow = FLOW.normal;
    const { status } = main;
    if (isLast) await finishShell(shell);
    return status;
  }

  close(): void {
    for (const output of this.#outputs) output.close();
    this.#shell.state.folder.close();
    this.host.close();
  }
}

/** The texts are made on first use, so that large binary output is never decoded. */
function resultOf(
  status: number,
  stdoutBytes: Result["stdoutBytes"],
  stderrBytes: Result["stdoutBytes"],
  denials: Denial[],
): Result {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let stdout: string | undefined, stderr: string | undefined;
  return {
    status,
    get stdout() {
      return stdout ??= decoder.decode(stdoutBytes);
    },
    get stderr() {
      return stderr ??= decoder.decode(stderrBytes);
    },
    stdoutBytes,
    stderrBytes,
    denials,
  };
}
