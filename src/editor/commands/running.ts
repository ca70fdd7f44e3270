// Input functions that end the line or draw it again.
import { isInComment } from "../../syntax/cursor.ts";
import { parse } from "../../syntax/parser.ts";
import { describeProblem } from "../../syntax/problem.ts";
import { cellsOf } from "../../terminal/screen-cells.ts";
import type { Line } from "../line/buffer.ts";
import type { Editor, InputFunction } from "../core/editor.ts";
import { HistoryMenu } from "../menus/history-menu.ts";
import { expandAtCursor } from "./completing.ts";

/** Whether a backslash before the cursor asks for the command to go on in the next line. */
function isContinued({ text, cursor }: Line): boolean {
  let start = cursor;
  while (text[start - 1] === "\\") start--;
  return (cursor - start) % 2 === 1 && /^\s?$/.test(text.charAt(cursor)) && !isInComment(text, cursor);
}

async function execute(editor: Editor): Promise<void> {
  const { buffer, menu, shell } = editor;
  if (menu instanceof HistoryMenu) menu.accept();
  editor.closeChoices();
  if (menu?.pager.selected || menu?.pager.searchField) return editor.suggestions.hold();
  if (editor.options.shellSyntax) {
    if (isContinued(buffer)) return buffer.insert("\n");
    editor.view.draw();
    await expandAtCursor(editor, 0);
    const { text } = buffer;
    const { problems } = parse(text, shell.features.syntax);
    const error = problems.find(({ incomplete }) => !incomplete);
    if (error) {
      const report = describeProblem(
        text,
        error,
        editor.task.translate(error.message),
        `${shell.options.name}: `,
        true,
      );
      editor.view.leave();
      shell.streams[2]!.write(harmless(editor, report) + "\n");
      return emitBetweenLines(editor, "fish_posterror", text);
    }
    if (problems.length > 0) return buffer.insert("\n");
  }
  editor.outcome = "accepted";
}

/** The report quotes the line, which may hold pasted control characters. */
function harmless({ session }: Editor, report: string): string {
  return report.replace(
    /[^\n\t -~]+/g,
    (run) => cellsOf(run, "", session.styles.widths).map(({ text }) => text).join(""),
  );
}

/** For events that come after the line was left, so that what their handlers print stands above the next prompt. */
async function emitBetweenLines(editor: Editor, event: string, ...args: string[]): Promise<void> {
  const { shell, session, tty } = editor;
  await session.lendBriefly(tty, () => shell.events.emit(shell.internalTask(editor.task), event, args));
  editor.view.startLine();
  editor.prompts.invalidate();
}

function clear(editor: Editor): void {
  editor.erase(0, editor.buffer.text.length);
  editor.buffer.anchor = undefined;
}

const repaint = (what: "all" | "mode"): InputFunction => ({ prompts, view }) => {
  prompts.invalidate(what);
  view.invalidate(true);
};

export const RUNNING = {
  execute,
  exit(editor) {
    editor.task.setStatus(0);
    editor.outcome = "exit";
  },
  "clear-commandline"(editor) {
    clear(editor);
    return editor.emit("fish_cancel");
  },
  async "cancel-commandline"(editor) {
    if (!editor.buffer.text) return editor.emit("fish_cancel");
    await editor.prompts.finish();
    editor.view.leave("^C");
    clear(editor);
    return emitBetweenLines(editor, "fish_cancel");
  },
  repaint: repaint("all"),
  "force-repaint": repaint("all"),
  "repaint-mode": repaint("mode"),
  "clear-screen"({ view, prompts }) {
    view.clear();
    view.draw();
    prompts.invalidate();
  },
  "scrollback-push": ({ view }) => view.pushToScrollback(),
  "__shoal-leave-line": ({ view, prompts }) => prompts.areCalling ? undefined : view.leave(),
} satisfies Record<string, InputFunction>;
