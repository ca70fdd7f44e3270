// A shell inside another program: it has pipes for its streams, and leaves the process alone.
import { chooseHost } from "../host/choose.ts";
import type { Descriptors } from "../host/host.ts";
import { SIGNALS } from "../host/signals.ts";
import { type Message, msg, render } from "../i18n/message.ts";
import { runGuarded } from "../interp/compile/command-line.ts";
import { compileSource, compileStrictly } from "../interp/compile/evaluate.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { FLOW } from "../interp/runtime/task.ts";
import { STATUS } from "../interp/state/status.ts";
import { Interrupt } from "../interp/streams/interrupt.ts";
import { describeSandbox } from "../sandbox/enclose.ts";
import { checkProgram, NoProgram } from "../sandbox/exec.ts";
import type { Spared } from "../sandbox/host.ts";
import { OVER_LIMIT } from "../sandbox/limits.ts";
import { TIMED_OUT } from "../sandbox/time-limit.ts";
import { BUILTINS } from "../startup/builtin-table.ts";
import { connectStreams, createShell } from "../startup/create-shell.ts";
import { parseInvocation } from "../startup/invocation.ts";
import { finishShell, startUp } from "../startup/run.ts";
import { isReservedWord } from "../syntax/keywords.ts";
import { asBuiltin } from "./commands.ts";
import { Decisions } from "./decisions.ts";
import { type Circumstances, enclose, type Enclosure } from "./enclosure.ts";
import type { Outcome, Run } from "./running.ts";
import { applySetting } from "./setting.ts";
import { Pipes } from "./streams.ts";
import type { Script } from "./template.ts";
import type { RunOptions, ShellOptions } from "./types.ts";

const ABORTED = STATUS.signalBase + SIGNALS.INT;
/** Handlers have interrupts of their own, so a script that is being ended is ended again until it is over. */
const INSISTENCE_MS = 20;

export interface Request {
  /** Its `cwd` and `env` hold for this run alone. */
  readonly ownSetting?: RunOptions;
  /** The shell ends with this script, so its exit handlers run too. */
  readonly isLast?: boolean;
}

/** The script that is running. */
interface Turn {
  readonly run: Run;
  /** What earlier runs left running. Undefined if that is to be ended with this one. */
  spared: Spared | undefined;
  endedWith?: number;
  insisting?: ReturnType<typeof setInterval>;
}

export class EmbeddedShell {
  readonly #shell: Shell;
  readonly #pipes: Pipes;
  /** What the caller's own code has thrown. Between runs, that waits for the next. */
  readonly #errors: unknown[] = [];
  /** For `learn`: the scripts so far, which may name variables. Undefined once one has been cut short. */
  #learned: string[] | undefined = [];
  #turn: Turn | undefined;
  #hasStarted = false;

  /** @param descriptors Those above 2 that its programs inherit. */
  static async open(
    options: ShellOptions,
    circumstances: Circumstances = {},
    descriptors: Descriptors = new Map(),
  ): Promise<EmbeddedShell> {
    const taken = Object.keys(options.commands ?? {}).find((name) => BUILTINS.has(name) || isReservedWord(name));
    if (taken) throw new TypeError(`A command cannot be named '${taken}', as a builtin is`);
    const decisions = new Decisions(options);
    const enclosure = await enclose(await chooseHost(), options, circumstances, decisions.ask);
    return new EmbeddedShell(enclosure, decisions, options, descriptors);
  }

  private constructor(
    private readonly enclosure: Enclosure,
    private readonly decisions: Decisions,
    { loadConfig, commands = {} }: ShellOptions,
    descriptors: Descriptors,
  ) {
    const { host, limits, lesson } = enclosure, permissions = host.sandbox && describeSandbox(host.sandbox);
    const shell = this.#shell = createShell(host, { isIsolated: !loadConfig, descriptors, permissions });
    this.#pipes = new Pipes(host, this.#fail);
    for (const [name, command] of Object.entries(commands)) {
      shell.builtins.addForeign(name, asBuiltin(command, this.#fail));
      // A function of that name that would be autoloaded, such as `open`, must not hide it.
      shell.functions.erased.add(name);
    }
    decisions.onError = this.#fail;
    decisions.watch(shell, enclosure);
    lesson?.record();
    if (limits) limits.onExceeded = (words) => this.#exceed(words);
  }

  readonly #fail = (error: unknown): void => {
    this.#errors.push(error);
    this.#end(ABORTED);
  };

  /** The limits are the whole shell's, so the jobs of earlier runs are ended too. */
  #exceed(words: Message): void {
    const turn = this.#turn;
    if (turn?.endedWith === undefined) this.#say(words);
    if (turn) turn.spared = undefined;
    else this.enclosure.host.killAll();
    this.#end(OVER_LIMIT);
  }

  #say(words: Message): void {
    this.#shell.warn(msg("%s: %s", this.#shell.options.name, words));
  }

  #end(status: number): void {
    const shell = this.#shell, turn = this.#turn;
    if (!turn) return;
    const kill = (): void => {
      for (const task of [shell.main, shell.activity.running]) task.interrupt.raise(SIGNALS.INT);
      this.decisions.refuseOpenQuestions();
      this.enclosure.host.killAll(turn.spared);
    };
    turn.endedWith ??= status;
    turn.insisting ??= setInterval(kill, INSISTENCE_MS);
    turn.run.stdout.stopHoldingBack();
    kill();
  }

  async run(run: Run, request: Request): Promise<Outcome> {
    const { host, settings, limits } = this.enclosure, shell = this.#shell;
    const { script, options } = run, { isLast } = request;
    const { timeout = settings.timeout && settings.timeout * 1000, signal, inherit } = options;
    const turn: Turn = this.#turn = { run, spared: isLast ? undefined : host.whatRuns() };
    const disconnect = this.#pipes.connect(run);
    // A program in a group of its own is stopped when it uses the terminal.
    host.separatesGroups = !inherit && (timeout ?? signal ?? limits) !== undefined;
    connectStreams(shell, host.streams);
    shell.main.interrupt = new Interrupt();

    const abort = run.onKill = () => this.#end(ABORTED);
    const timer = timeout === undefined ? undefined : setTimeout(() => this.#end(TIMED_OUT), timeout);
    signal?.addEventListener("abort", abort);
    if (signal?.aborted || run.isKilled) abort();
    const status = await this.#perform(script, options, request).catch((error) => this.#errors.push(error));
    this.#turn = undefined;
    run.onKill = () => {};
    clearTimeout(timer);
    clearInterval(turn.insisting);
    signal?.removeEventListener("abort", abort);

    const { endedWith } = turn;
    if (endedWith !== undefined || isLast && (timeout ?? limits) !== undefined) await host.endAll(turn.spared);
    this.#learn(script, endedWith === undefined ? status : undefined, isLast);
    shell.buffers.settle();
    await disconnect();
    const denials = await this.decisions.takeDenials();
    if (this.#errors.length > 0) throw this.#errors.splice(0)[0];
    return { status: endedWith ?? status, timedOut: endedWith === TIMED_OUT, denials };
  }

  async #perform(script: Script, { args = [], strict }: RunOptions, { ownSetting, isLast }: Request): Promise<number> {
    const shell = this.#shell, { main } = shell;
    // A shell that goes on must not be left with half of its configuration.
    if (main.interrupt.signal && !isLast) return ABORTED;
    if (!this.#hasStarted) await startUp(shell, parseInvocation([]));
    this.#hasStarted = true;
    const restore = ownSetting && applySetting(main, ownSetting);
    main.scope.delete("argv");
    main.scope.define("argv", [...args]);
    await runGuarded(main, () => {
      const refusal = this.#whyNotRun(script);
      if (refusal) return main.setStatus(refusal);
      const source = { text: script.text, file: undefined, values: script.values };
      const run = strict ? compileStrictly(main, source) : compileSource(main, source);
      return run ? run(main) : main.setStatus(STATUS.unknownCommand);
    });
    main.flow = FLOW.normal;
    restore?.();
    const { status } = main;
    if (isLast) await finishShell(shell);
    return status;
  }

  /** Gives a status, after saying why, if the program of `exec` is not there. */
  #whyNotRun({ program }: Script): number | undefined {
    try {
      if (program !== undefined) checkProgram(program, this.enclosure.folder, this.#shell.main.text("PATH"));
    } catch (error) {
      if (!(error instanceof NoProgram)) throw error;
      this.#say(error.words);
      return error.status;
    }
  }

  /** @param status Undefined if the script was cut short. */
  #learn(script: Script, status: number | undefined, isLast: boolean | undefined): void {
    const { lesson, settings } = this.enclosure;
    if (!lesson) return;
    if (status === undefined) this.#learned = undefined;
    this.#learned?.push(script.show());
    if (!isLast) return;
    let said = msg("the job was cut short, so '%s' was not written", settings.learn!);
    if (!this.#learned) return this.#say(said);
    if (!lesson.write((words) => said = words, status!, this.#learned.join("\n"))) {
      this.#errors.push(new Error(render(said)));
    }
  }

  close(): void {
    this.decisions.refuseOpenQuestions();
    this.#pipes.close();
    this.#shell.state.folder.close();
    this.enclosure.log?.close();
    this.enclosure.host.close();
  }
}
