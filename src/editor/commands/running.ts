// Input functions that end the line or draw it again.
import { isInComment } from "../../syntax/cursor.ts";
import { parse } from "../../syntax/parser.ts";
import { describeProblem } from "../../syntax/problem.ts";
import type { SyntaxProblem } from "../../syntax/tree.ts";
import type { Sign } from "../bash/source.ts";
import type { Hint } from "../hints/index.ts";
import type { Line } from "../line/buffer.ts";
import type { Editor, InputFunction } from "../core/editor.ts";
import { expandAtCursor } from "./completing.ts";

/** Whether a backslash before the cursor asks for the command to go on in the next line. */
function isContinued({ text, cursor }: Line): boolean {
  let start = cursor;
  while (text[start - 1] === "\\") start--;
  return (cursor - start) % 2 === 1 && /^\s?$/.test(text.charAt(cursor)) && !isInComment(text, cursor);
}

async function execute(editor: Editor): Promise<void> {
  const { buffer, menu, shell } = editor;
  menu?.accept?.();
  editor.closeChoices();
  if (menu?.pager.selected || menu?.pager.searchField) return editor.suggestions.hold();
  if (editor.options.shellSyntax) {
    if (isContinued(buffer)) return buffer.insert("\n");
    editor.view.draw();
    await expandAtCursor(editor, 0);
    const { problems } = parse(buffer.text, shell.features.syntax);
    const error = problems.find(({ incomplete }) => !incomplete);
    if (error) return reportError(editor, error);
    if (problems.length > 0) return continueUnlessBash(editor);
  }
  editor.outcome = "accepted";
}

async function reportError(editor: Editor, error: SyntaxProblem): Promise<void> {
  const { buffer: { text }, shell, session, task } = editor;
  const hint = await bashHintFor(editor, ["syntax", "command"]);
  await editor.prompts.catchUp();
  editor.view.leave();
  session.report(describeProblem(text, error, task.translate(error.message), `${shell.options.name}: `, true));
  if (hint) session.showHint(hint);
  return emitBetweenLines(editor, "fish_posterror", text);
}

/** bash's blocks never end here, so say so. Enter on the same text again starts a new line after all. */
async function continueUnlessBash(editor: Editor): Promise<void> {
  const { buffer, view } = editor;
  const hint = buffer.text === editor.hintedText ? undefined : await bashHintFor(editor, ["syntax"]);
  if (!hint) return buffer.insert("\n");
  editor.hintedText = buffer.text;
  await editor.prompts.catchUp();
  view.leave();
  editor.session.showHint(hint);
  view.startLine();
}

async function bashHintFor(
  { task, buffer, options }: Editor,
  kinds: readonly Sign["kind"][],
): Promise<Hint | undefined> {
  return options.isQuestion ? undefined : (await import("../hints/index.ts")).bashHint(task, buffer.text, kinds);
}

/** Takes the line as it stands if that is bash, and otherwise what the last hint proposed. */
async function acceptCorrection(editor: Editor): Promise<boolean> {
  if (editor.options.isQuestion) return false;
  const text = (await bashHintFor(editor, ["syntax", "command"]))?.correction ?? editor.session.correction;
  if (text === undefined) editor.flash();
  else editor.buffer.become({ text, cursor: text.length });
  return text !== undefined;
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
  "accept-correction": acceptCorrection,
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
