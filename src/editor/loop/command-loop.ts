// The interactive loop: reads a command line, runs it, and records it in the history.
import { historiesOf } from "../../builtins/history/sessions.ts";
import { ShellLookups } from "../../highlight/lookups.ts";
import { SIGNALS } from "../../host/signals.ts";
import { msg } from "../../i18n/message.ts";
import { runCommandLine, runGuarded } from "../../interp/compile/command-line.ts";
import { FLOW, type Task } from "../../interp/runtime/task.ts";
import { unescape } from "../../syntax/escape.ts";
import { outline } from "../../syntax/outline.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";
import { commandLineOf } from "../core/command-line.ts";
import { keyBindingsLoaderOf } from "../bindings/loader.ts";
import { commandEnd, commandStart, freshLine, QUERY, SHOW_CURSOR, workingFolder } from "../tty/protocols.ts";
import { LineReader } from "./line-reader.ts";
import type { EditorSession } from "../core/session.ts";
import { showTitle } from "../core/title.ts";
import type { Tty } from "../tty/tty.ts";

/** The terminal reports a change of theme only at the prompt, so it is asked again after a command this long. */
const LONG_COMMAND_MS = 2000;
const MOST_REMEMBERED_PATHS = 32;
/** Words of bash that are worth a hint even in a line that ends well. Other such lines do not load the hints. */
const MAY_FAIL_UNNOTICED = /\[\[|\b(unset|export|source|local|declare|shopt)\s/;

export class CommandLoop {
  #wasWarnedOfJobs = false;
  #wantsToExit = false;
  #reportedFolder: string | undefined;

  constructor(
    private readonly session: EditorSession,
    private readonly tty: Tty,
    /** Runs the commands, and holds `$status`. */
    private readonly task: Task,
    private readonly promptFunction: string,
  ) {}

  /** Ends when the user asks to exit or the terminal goes away. */
  async run(): Promise<void> {
    const { session: { shell }, tty, task } = this;
    const histories = historiesOf(shell);
    const history = () => histories.current(task);
    history();
    while (!tty.keyboard.isClosed) {
      if (this.#wantsToExit && this.#mayExit()) return;
      this.#wantsToExit = false;
      await this.#prepare();
      if (this.#wantsToExit) continue;
      const { buffer, queued } = commandLineOf(shell).takePrepared();
      const prompt = { function: this.promptFunction };
      // Set the modes before the cursor leaves the line, since the user may then type for the program at once.
      const onAccept = (line: string) => this.#startsWithProgram(line) && tty.handOver();
      const reader = new LineReader(this.session, tty, task, { prompt, buffer, history, shellSyntax: true, onAccept });
      if (await reader.run(queued) === "exit") this.#wantsToExit = true;
      else await this.#execute(buffer.text);
    }
  }

  async #prepare(): Promise<void> {
    const { session: { shell }, tty } = this;
    tty.takeOver();
    tty.measure();
    await this.aside(async (task) => {
      await shell.variables.refreshUniversal(task);
      await shell.scheduler.attend(task);
      await keyBindingsLoaderOf(shell).load(task);
      shell.parts.fishNames?.putFirst();
      await shell.events.emit(task, "fish_prompt");
    });
    if (shell.main.pwd !== this.#reportedFolder) tty.send(workingFolder(shell.host.process.hostname(), shell.main.pwd));
    this.#reportedFolder = shell.main.pwd;
  }

  /** Runs handlers or hooks between commands, leaving `$status` alone unless they exit. */
  async aside(work: (task: Task) => MaybePromise<unknown>): Promise<void> {
    const { session, tty } = this;
    const { shell } = session;
    const task = shell.internalTask(this.task);
    await this.#interruptibly(
      task,
      () => session.lendBriefly(tty, () => runGuarded(task, async () => void await work(task))),
    );
    if (task.flow !== FLOW.exit) return;
    this.task.takeStatusOf(task);
    this.#wantsToExit = true;
  }

  #emit(event: string, line: string): MaybePromise<void> {
    const { events } = this.session.shell;
    if (events.hasHandlers(event)) return this.aside((task) => events.emit(task, event, [line]));
  }

  async #interruptibly<T>(task: Task, work: () => Promise<T>): Promise<T> {
    const { shell } = this.session;
    const releaseInterrupts = commandLineOf(shell).takeInterrupts(() => task.interrupt.raise(SIGNALS.INT));
    try {
      return await work();
    } finally {
      releaseInterrupts();
    }
  }

  #startsWithProgram(line: string): boolean {
    const { functions, builtins } = this.session.shell;
    const name = firstCommandOf(line);
    return name === "fg" || (name !== undefined && !builtins.has(name) && !functions.exists(this.task, name));
  }

  async #execute(typed: string): Promise<void> {
    const { session, tty, task } = this;
    const { shell } = session;
    const line = withoutTrailingSpaces(typed);
    const recordResult = await this.#remember(line || typed);
    if (!line.trim()) return;
    const marks = tty.marksPrompts;
    if (marks) tty.send(commandStart(line));
    await this.#emit("fish_preexec", line);
    await this.aside((task) => this.#showTitleOf(line, task));
    const start = performance.now();
    const ending = await this.#interruptibly(
      task,
      () => session.lend(tty, () => runCommandLine(shell, line, task)),
    );
    this.#wantsToExit = ending === "exit";
    const duration = performance.now() - start;
    this.#wasWarnedOfJobs &&= this.#wantsToExit;
    this.#reportedFolder = undefined;
    recordResult(task.status, duration);
    session.correction = undefined;
    task.set("CMD_DURATION", [String(Math.round(duration))], { scope: "global" });
    if (marks) tty.send(commandEnd(task.status));
    tty.takeOver(task.killSignal === 0);
    tty.measure();
    await this.#emit("fish_postexec", line);
    tty.write((tty.isDumb ? "" : SHOW_CURSOR) + freshLine(tty.size.columns, tty.isDumb));
    await this.#advise(line);
    if (duration > LONG_COMMAND_MS && task.text("fish_terminal_color_theme") !== "unknown") tty.ask(QUERY.background);
  }

  async #advise(line: string): Promise<void> {
    const { session, task } = this;
    const hasFailed = (task.pipestatus ?? [task.status]).some((status) => status !== 0);
    if (this.#wantsToExit || task.killSignal || !hasFailed && !MAY_FAIL_UNNOTICED.test(line)) return;
    const { hintAfterRunning } = await import("../hints/index.ts");
    await this.aside(async (task) => {
      const hint = await hintAfterRunning(task, line, historiesOf(session.shell).current(task));
      if (hint) session.showHint(hint);
    });
  }

  async #showTitleOf(line: string, task: Task): Promise<void> {
    const { shell } = this.session;
    const idle = shell.activity.currentCommand;
    shell.activity.currentCommand = firstCommandOf(line) ?? idle;
    try {
      await showTitle(this.session, this.tty, () => shell.internalTask(task), line.slice(0, LONGEST_ANALYSED));
    } finally {
      shell.activity.currentCommand = idle;
    }
  }

  async #remember(line: string): Promise<(status: number, milliseconds: number) => void> {
    const { session: { shell }, task } = this;
    if (line === "") return () => {};
    const histories = historiesOf(shell);
    const hook = "fish_should_add_to_history";
    let verdict: number | undefined;
    if (line.trim() && shell.functions.exists(task, hook)) {
      await this.aside(async (task) =>
        verdict = await shell.functions.find(task, hook) && await task.call(hook, [line])
      );
    }
    const persistence = histories.persistenceOf(task, line, verdict);
    return histories.current(task).begin(line, { persistence, cwd: shell.main.pwd, paths: pathsIn(line, task) });
  }

  /** The first attempt to leave jobs behind is refused. */
  #mayExit(): boolean {
    const { session: { shell }, task } = this;
    const { active } = shell.jobs;
    if (active.length === 0 || this.#wasWarnedOfJobs || task !== shell.main) return true;
    const jobs = active.map(({ pids, command }) => `${String(pids[0]).padStart(6)}  ${command}\n`).join("");
    const advice = msg(
      "A second attempt to exit will terminate them.\nUse 'disown PID' to remove jobs from the list without terminating them.",
    );
    const [heading, columns] = [msg("There are still jobs active:"), msg("   PID  Command")].map((text) =>
      task.translate(text)
    );
    this.tty.write(`${heading}\n\n${columns}\n${jobs}\n${task.translate(advice)}\n`);
    this.#wasWarnedOfJobs = true;
    return false;
  }
}

function firstCommandOf(line: string): string | undefined {
  return outline(line.slice(0, 1000)).find(({ part }) => part === "command" || part === "keyword")?.token.text;
}

function withoutTrailingSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " && text[end - 2] !== "\\") end--;
  return text.slice(0, end);
}

/** The arguments that name existing files. The line is worth suggesting only while they still do. */
function pathsIn(line: string, task: Task): string[] {
  const items = line.length > LONGEST_ANALYSED ? [] : outline(line);
  const lookups = new ShellLookups(task);
  return items.filter(({ part, token }) => part === "argument" && !/^-|[$(*?{]/.test(token.text))
    .slice(0, MOST_REMEMBERED_PATHS).filter(({ token }) => lookups.isPath(token.text, false))
    .map(({ token }) => unescape(token.text, { tolerant: true }));
}
