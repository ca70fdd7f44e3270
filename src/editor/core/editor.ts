// The state of one line while it is being read, and the steps that input functions are made of.
import { msg } from "../../i18n/message.ts";
import { describeFault } from "../../interp/runtime/report.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { FLOW, type Task } from "../../interp/runtime/task.ts";
import type { History } from "../../store/history.ts";
import type { KeyPress } from "../../terminal/keys.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import type { EditBuffer, Range } from "../line/buffer.ts";
import { Coloring } from "../display/coloring.ts";
import { Dispatcher, type InputFunctionTable } from "./dispatcher.ts";
import type { InputFunctionName } from "../bindings/function-names.ts";
import type { HistorySearch } from "../history/search.ts";
import { lineStart, nextCharacter, previousCharacter } from "../line/motions.ts";
import type { Chooser } from "../display/pager.ts";
import { Prompts, type PromptSource } from "./prompts.ts";
import type { EditorSession } from "./session.ts";
import { Suggestions } from "./suggestions.ts";
import type { Tty } from "../tty/tty.ts";
import { View } from "./view.ts";

const FLASH_MS = 100;

export interface EditorOptions {
  readonly prompt: PromptSource;
  readonly buffer: EditBuffer;
  history(): History;
  inputFunctions(): Promise<InputFunctionTable>;
  /** The line is code: colour, indent, complete and check it. */
  readonly shellSyntax: boolean;
  /** For `read`, which makes no suggestions and is ended by ctrl-c. */
  readonly isQuestion?: boolean;
  readonly masked?: boolean;
  readonly maxCharacters?: number;
  /** Called with an accepted line, just before the cursor leaves it. */
  readonly onAccept?: (text: string) => void;
}

/** An open pager, with what its selection means. */
export interface Menu {
  readonly pager: Chooser;
  /** Shows the selected item in the command line. */
  showSelection(): void;
  /** Follows a change in the search field. */
  filter(): void;
  /** Continues a search for up to `milliseconds`. Returns false if none is under way. */
  work?(milliseconds: number): boolean;
  /** Waits for as much of the search as a key needs to act on the selection. */
  settle?(): void;
  /** What `pager-toggle-search` does. */
  toggleSearch(): boolean;
  /** Called on Enter, before the menu closes. */
  accept?(): void;
  /** Removes the selected command from the history. */
  deleteSelected?(): void;
}

/** May return whether it did anything, for `and` and `or`. */
export type InputFunction = (editor: Editor) => MaybePromise<boolean | void>;

export class Editor {
  readonly shell: Shell;
  readonly buffer: EditBuffer;
  readonly prompts: Prompts;
  readonly view: View;
  readonly coloring: Coloring = new Coloring();
  readonly suggestions: Suggestions = new Suggestions(this);
  readonly dispatcher: Dispatcher = new Dispatcher(this);
  menu: Menu | undefined;
  search: HistorySearch | undefined;
  /** Set to end the reading. */
  outcome: "accepted" | "cancelled" | "exit" | undefined;
  /** The unfinished text that the user was last told is bash. */
  hintedText: string | undefined;
  /** The keys whose binding is running. */
  keys: readonly KeyPress[] = [];
  /** The task whose `commandline -f` is running. */
  caller: Task | undefined;
  /** What the previous input function did, for those that carry on from it. */
  previousAction: "kill" | "yank" | "complete" | "count" | undefined;
  action: Editor["previousAction"];

  constructor(
    readonly session: EditorSession,
    readonly tty: Tty,
    readonly task: Task,
    readonly options: EditorOptions,
  ) {
    this.shell = session.shell;
    this.buffer = options.buffer;
    this.prompts = new Prompts(this, options.prompt);
    this.view = new View(this);
  }

  /** What keys edit: the pager's search field if it is shown, otherwise the command line. */
  get field(): EditBuffer {
    return this.menu?.pager.searchField ?? this.buffer;
  }

  get selection(): Range | undefined {
    const { anchor, cursor, text } = this.buffer;
    if (anchor === undefined) return undefined;
    const end = Math.max(anchor, cursor);
    const isInclusive = this.task.text("fish_cursor_selection_mode") === "inclusive";
    return { start: Math.min(anchor, cursor), end: isInclusive ? nextCharacter(text, end) : end };
  }

  /** In vi's normal mode the cursor is on a character, never past the last one. */
  get staysOnText(): boolean {
    return this.task.text("fish_cursor_end_mode") === "inclusive";
  }

  run(name: InputFunctionName): MaybePromise<boolean | void> {
    return this.dispatcher.runFunction(name);
  }

  /** Waits for one more key, as a jump does for its target. Undefined if the terminal has gone. */
  readKey(): Promise<KeyPress | undefined> {
    return this.dispatcher.readKey();
  }

  /** Moves a range to the kill ring. Kills in a row make one entry. */
  kill(start: number, end: number): boolean {
    const { field, session: { killRing } } = this;
    const text = field.text.slice(start, end);
    if (text || this.previousAction === "kill") this.action = "kill";
    if (this.options.masked) this.action = undefined;
    else if (this.previousAction === "kill") killRing.extend(text, end <= field.cursor ? "before" : "after");
    else killRing.add(text);
    return this.erase(start, end);
  }

  erase(start: number, end: number): boolean {
    if (start >= end) return false;
    this.field.replace(start, end, "");
    if (this.field === this.buffer) this.suggestions.hold();
    return true;
  }

  /** Keeps what the pager or a search has put in the line, or with `withdraw` takes it out again. */
  closeChoices(withdraw = false): void {
    if (withdraw && (this.menu || this.search)) {
      this.buffer.withdraw();
      this.suggestions.suppress();
    }
    this.buffer.keepProposal();
    this.menu = this.search = undefined;
  }

  keepCursorOnText(): void {
    const { buffer } = this;
    const { text, cursor } = buffer;
    if (cursor === text.length && cursor > lineStart(text, cursor) && !this.menu && this.staysOnText) {
      buffer.cursor = previousCharacter(text, cursor);
    }
  }

  flash({ start, end }: Range = { start: 0, end: this.buffer.text.length }): void {
    this.view.flash = { start, end, until: performance.now() + FLASH_MS };
    if (this.tty.isDumb) this.view.invalidate(true);
  }

  wake(): void {
    this.tty.keyboard.wake();
  }

  /** Runs the user's code, which may print or start programs, and has the line drawn again afterwards. */
  async runUserCode(work: (task: Task) => MaybePromise<unknown>): Promise<void> {
    const { dispatcher } = this;
    const task = this.shell.internalTask(this.task);
    const outer = dispatcher.interrupt;
    dispatcher.interrupt = task.interrupt;
    this.view.draw();
    try {
      await this.session.lendBriefly(this.tty, () => work(task));
    } finally {
      dispatcher.interrupt = outer;
      this.view.invalidate(true);
    }
    if (task.flow !== FLOW.exit) return;
    this.task.takeStatusOf(task);
    this.outcome = "exit";
  }

  emit(event: string, ...args: string[]): MaybePromise<void> {
    const { shell } = this;
    if (!shell.events.hasHandlers(event)) return;
    return this.runUserCode((task) => shell.events.emit(task, event, args));
  }

  /** Reports a bug in Shoal, and goes on editing the same line. */
  reportFault(error: unknown): void {
    this.tty.write("\n");
    this.shell.warn(msg("%s: %s", this.shell.options.name, describeFault(error)));
    this.closeChoices();
    this.view.startLine();
  }
}
