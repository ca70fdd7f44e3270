import type { Task } from "../../interp/runtime/task.ts";
import { escape } from "../../syntax/escape.ts";
import { title } from "../tty/protocols.ts";
import type { EditorSession } from "./session.ts";
import type { Tty } from "../tty/tty.ts";

/** Sets the window's and the tab's title from `fish_title` and `fish_tab_title`. */
export async function showTitle(
  session: EditorSession,
  tty: Tty,
  newTask: () => Task,
  commandLine?: string,
): Promise<void> {
  const argument = commandLine === undefined ? "" : ` ${escape(commandLine)}`;
  for (const [of, name] of [["window", "fish_title"], ["tab", "fish_tab_title"]] as const) {
    const task = newTask();
    const lines = await session.outputOf(task, name, name + argument);
    // The Linux console prints a title instead of setting one.
    if (lines?.length && !task.interrupt.signal && task.text("TERM") !== "linux") tty.send(title(of, lines.join("")));
  }
}
