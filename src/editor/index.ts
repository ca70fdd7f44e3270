// The entry points of the line editor: the interactive loop, `read`, `breakpoint` and `source -`.
import type { LineRequest } from "../interp/runtime/frontend.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { Scope } from "../interp/state/scope.ts";
import { FLOW, type Task } from "../interp/runtime/task.ts";
import { EditBuffer } from "./line/buffer.ts";
import { commandLineOf } from "./core/command-line.ts";
import { keyBindingsLoaderOf } from "./bindings/loader.ts";
import { CommandLoop } from "./loop/command-loop.ts";
import { freshLine } from "./tty/protocols.ts";
import { LineReader } from "./loop/line-reader.ts";
import { sessionOf } from "./core/session.ts";
import type { Tty } from "./tty/tty.ts";

/** Reads and runs commands until the shell should exit with its main task's status. */
export async function runInteractive(shell: Shell): Promise<void> {
  const session = sessionOf(shell);
  const { tty, close } = await session.open(shell.streams[0]!.descriptor!, true);
  const loop = new CommandLoop(session, tty, shell.main, "fish_prompt");
  commandLineOf(shell).startLine = () => tty.send(freshLine(tty.size.columns, false, " "));
  try {
    await loop.aside((task) => keyBindingsLoaderOf(shell).load(task));
    await loop.aside((task) => task.call("__fish_config_interactive", []));
    await loop.run();
  } finally {
    close();
  }
  shell.jobs.hangUp();
}

/** Asks for a line, for `read`. Undefined if the user gave none. */
export function readLine(task: Task, request: LineRequest): Promise<string | undefined> {
  const { shell } = task;
  const session = sessionOf(shell);
  return withTerminal(task, async (tty) => {
    await keyBindingsLoaderOf(shell).load(shell.internalTask(task));
    await session.lendBriefly(tty, () => shell.events.emit(task, "fish_read"));
    // What a start-up command has put in the command line goes to whichever prompt comes first.
    const prepared = tty !== session.tty && !request.initialText ? commandLineOf(shell).takePrepared() : undefined;
    const buffer = prepared?.buffer ?? new EditBuffer(request.initialText);
    const { masked, shellSyntax, maxCharacters } = request;
    const reader = new LineReader(session, tty, task, {
      prompt: { left: request.prompt, right: request.rightPrompt },
      buffer,
      history: () => session.answers,
      isQuestion: true,
      masked,
      shellSyntax,
      maxCharacters,
    });
    if (await reader.run() !== "accepted") return undefined;
    if (!masked) session.answers.add(buffer.text, { persistence: "memory" });
    return buffer.text;
  });
}

/** Runs commands in the scope of a halted script, until `exit` lets it go on. */
export function breakpoint(halted: Task): Promise<void> {
  const frame = { kind: "breakpoint", name: "", args: [], site: halted.site, parent: halted.frame } as const;
  return runNested(halted, frame, "fish_breakpoint_prompt");
}

/** Runs commands typed at a prompt of their own until `exit`, as `source -` does on a terminal. */
export function sourceTerminal(halted: Task): Promise<void> {
  return runNested(halted, halted.frame, "fish_prompt");
}

function runNested(halted: Task, frame: Task["frame"], promptFunction: string): Promise<void> {
  const { shell } = halted;
  const task = halted.fork();
  task.streams = shell.streams;
  task.scope = new Scope(halted.scope);
  task.frame = frame;
  task.group = task.stageOutput = task.caller = undefined;
  task.loops = 0;
  const { currentCommand, currentCommandLine } = shell.activity;
  return withTerminal(task, async (tty) => {
    await new CommandLoop(sessionOf(shell), tty, task, promptFunction).run();
    Object.assign(shell.activity, { currentCommand, currentCommandLine });
    halted.takeStatusOf(task);
    if (tty.keyboard.isClosed) halted.flow = FLOW.exit;
  });
}

/** Lends the shell's terminal, or opens the task's, and puts it back as it was. */
async function withTerminal<T>(task: Task, work: (tty: Tty) => Promise<T>): Promise<T> {
  const session = sessionOf(task.shell);
  const own = session.tty;
  const isInBinding = commandLineOf(task.shell).editor && own?.isEditing;
  const { tty, close } = own
    ? { tty: own, close: () => isInBinding || own.handOver() }
    : await session.open(task.streams[0]!.descriptor!, false);
  try {
    tty.takeOver();
    tty.measure();
    return await session.reclaim(() => work(tty));
  } finally {
    close();
  }
}

export function loadBindings(task: Task): Promise<void> {
  return keyBindingsLoaderOf(task.shell).load(task);
}
