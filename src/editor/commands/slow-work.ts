// Waits for completions, which may run slow programs, while the user goes on typing.
import type { Task } from "../../interp/runtime/task.ts";
import type { InputEvent } from "../../terminal/key-decoder.ts";
import { commandLineOf } from "../core/command-line.ts";
import type { Editor } from "../core/editor.ts";
import { settlesWithin } from "../timing.ts";

const POLL_MS = 10;
/** After this, the editor says that it is working. */
const NOTICE_MS = 100;
/** Keys typed after Tab count on its result, so they take effect after it. Past this limit they cancel it. */
const TYPE_AHEAD_MS = 500;
/** The limit while no program has started, when the wait is more likely due to a busy machine. */
const TYPE_AHEAD_WITHOUT_PROGRAM_MS = 2000;

/** The result of the work, or undefined if the user did not wait for it. */
export async function unlessTypedOver<T>(editor: Editor, start: (task: Task) => Promise<T>): Promise<T | undefined> {
  const { dispatcher, tty, view } = editor;
  const task = editor.shell.internalTask(editor.task);
  const outer = dispatcher.interrupt;
  dispatcher.interrupt = task.interrupt;
  view.draw();
  const hasGivenUp = watchKeys(editor);
  const work = start(task);
  try {
    while (!await settlesWithin(work, POLL_MS) && !task.interrupt.signal) {
      if (hasGivenUp()) editor.shell.jobs.cancel(task.interrupt);
    }
    return task.interrupt.signal ? undefined : await work;
  } finally {
    view.waiting = undefined;
    dispatcher.interrupt = outer;
    if (tty.isEditing) tty.takeOver();
  }
}

/** Gives a function that shows what has been typed meanwhile, and tells whether the keys cancel the work. */
function watchKeys(editor: Editor): () => boolean {
  const { session, tty, view } = editor;
  const [startTime, programsBefore] = [performance.now(), session.programsStarted];
  let typedAhead: InputEvent | undefined;
  return () => {
    // A completion that calls `read` takes the keys itself.
    if (commandLineOf(editor.shell).editor !== editor) return false;
    const elapsed = performance.now() - startTime;
    const { text, next } = tty.keyboard.peekText();
    if (!view.waiting?.isNoticeShown) typedAhead = next;
    const isNoticeShown = elapsed > NOTICE_MS;
    if (text !== (view.waiting?.typed ?? "") || isNoticeShown !== (view.waiting?.isNoticeShown ?? false)) {
      view.waiting = { typed: text, isNoticeShown };
      view.draw();
    }
    const name = next?.kind === "key" ? next.key.name : undefined;
    if (name === "ctrl-c" || next !== typedAhead && name && name !== "enter" && name !== "tab") return true;
    const limit = session.programsStarted > programsBefore ? TYPE_AHEAD_MS : TYPE_AHEAD_WITHOUT_PROGRAM_MS;
    return elapsed > limit && (text !== "" || next !== undefined);
  };
}
