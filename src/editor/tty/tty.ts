// The terminal as the editor uses it: its modes, its size, and questions to it.
import { type Descriptor, HostError, type Terminal, type TerminalModes } from "../../host/host.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import type { Stream } from "../../interp/streams/stream.ts";
import type { InputEvent } from "../../terminal/key-decoder.ts";
import type { Position, Size } from "../../terminal/screen-cells.ts";
import { Keyboard } from "./keyboard.ts";
import { type Protocols, protocolSwitch, QUERY } from "./protocols.ts";
import { keyboardProtocol, quirksOf } from "./quirks.ts";

const DEFAULT_SIZE: Size = { columns: 80, rows: 24 };
const DEFAULT_ESCAPE_DELAY_MS = 30;
/** How long the first prompt waits for the terminal to describe itself. Later answers still count. */
const FIRST_ANSWER_MS = 250;
/** A terminal that stays silent so long is not asked again. */
const LAST_ANSWER_MS = 1500;

export class Tty {
  readonly keyboard: Keyboard;
  size = DEFAULT_SIZE;
  /** The shell reads its commands here, and not just an answer for `read`. */
  isShellsOwn = false;
  /** Told where the cursor is, counting from the top of the screen. */
  onCursorReport: ((position: Position) => void) | undefined;
  readonly #terminal: Terminal | undefined;
  #originalModes: TerminalModes | undefined;
  #programModes: TerminalModes | undefined;
  #owner: "nobody" | "editor" | "program" = "nobody";
  #protocols: Protocols | undefined;
  #hasKittyKeyboard = false;
  #unanswered = 0;
  #lastQuestionTime = 0;
  #isMute = false;

  constructor(private readonly shell: Shell, readonly input: Descriptor, readonly output: Stream) {
    this.#terminal = input.terminal();
    const escapeDelay = () => Number(shell.main.text("fish_escape_delay_ms")) || DEFAULT_ESCAPE_DELAY_MS;
    this.keyboard = new Keyboard(input, escapeDelay, (event) => {
      const isAnswer = this.#noteAnswer(event);
      if (isAnswer) shell.diagnostics.debug("term-support", `answer ${JSON.stringify(event)}`);
      return isAnswer;
    });
  }

  get isDumb(): boolean {
    return this.shell.main.text("TERM") === "dumb";
  }

  get isEditing(): boolean {
    return this.#owner === "editor";
  }

  get answersQuestions(): boolean {
    return !this.#isMute && !this.isDumb && this.output.isTerminal && this.shell.features.has("query-term") &&
      !quirksOf(this.shell).ignoresQueries;
  }

  get marksPrompts(): boolean {
    return this.shell.features.has("mark-prompt") && !quirksOf(this.shell).breaksPromptMarks;
  }

  write(text: string): void {
    if (text) this.output.write(text);
    this.shell.buffers.flush();
  }

  /** Writes a control sequence, unless the terminal would show it. */
  send(sequence: string): void {
    if (!this.isDumb) this.write(sequence);
  }

  /** Switches to the editor's modes. What programs changed, as `stty` does, is kept for the next unless they crashed. */
  takeOver(keepsChanges = true): void {
    this.#setEditorModes(keepsChanges);
    if (this.#protocols || this.isDumb || !this.output.isTerminal) return;
    const focus = ["fish_focus_in", "fish_focus_out"].some((event) => this.shell.events.hasHandlers(event));
    this.#protocols = { keyboard: keyboardProtocol(this.shell, this.#hasKittyKeyboard), focus };
    this.write(protocolSwitch(this.#protocols, true));
  }

  #setEditorModes(keepsChanges: boolean): void {
    this.#returnToForeground();
    if (!this.isEditing) {
      this.#attempt((terminal) => {
        if (this.#owner === "nobody" || !this.#programModes) {
          this.#programModes = terminal.modesFor("first-program", this.#originalModes = terminal.getModes());
        } else if (keepsChanges) this.#programModes = terminal.modesFor("program", terminal.getModes());
        terminal.setModes(terminal.modesFor("editor", this.#programModes));
      });
    }
    this.#owner = "editor";
  }

  /** Switches to the modes that programs expect. */
  handOver(): void {
    if (this.isEditing) this.#leave("program", this.#programModes);
  }

  /** Makes ctrl-c a signal again while no keys are being read; with a keyboard protocol it is only a key. */
  allowInterrupt(): void {
    if (this.#protocols?.keyboard === "kitty") this.#switchProtocolsOff();
  }

  /** Leaves the terminal as it was found. */
  restore(): void {
    if (this.#owner !== "nobody") this.#leave("nobody", this.#originalModes);
  }

  /** Reads the size, and sets `$COLUMNS` and `$LINES` if it has changed. */
  measure(isFirst = false): void {
    const { main, variables } = this.shell;
    const measured = this.#attempt((terminal) => terminal.size());
    if (!measured) {
      this.shell.diagnostics.debug("term-support", "Terminal has 0 columns, falling back to default width");
      this.shell.diagnostics.debug("term-support", "Terminal has 0 rows, falling back to default height");
    }
    const told = (name: string) => Math.min(Math.max(0, Math.trunc(Number(main.text(name)))), 0xffff);
    const size = measured ??
      { columns: told("COLUMNS") || DEFAULT_SIZE.columns, rows: told("LINES") || DEFAULT_SIZE.rows };
    if (!isFirst && size.columns === this.size.columns && size.rows === this.size.rows) return;
    this.size = size;
    for (const [name, value] of [["COLUMNS", size.columns], ["LINES", size.rows]] as const) {
      if (main.text(name) !== String(value)) variables.store(main, name, [String(value)], { scope: "global" });
    }
  }

  /** Takes the terminal over, after asking what it is, since that decides what it may be sent. */
  async identify(): Promise<void> {
    const mayAskCapabilities = () => !quirksOf(this.shell).printsCapabilityQueries;
    const asksAtOnce = mayAskCapabilities();
    const answers = () => this.keyboard.readUntil(() => this.#unanswered === 0, FIRST_ANSWER_MS);
    this.#setEditorModes(true);
    this.ask(QUERY.kittyKeyboard + QUERY.name + QUERY.background + (asksAtOnce ? QUERY.capabilities : ""));
    await answers();
    // tmux may have GNU screen's $TERM.
    if (!asksAtOnce && mayAskCapabilities()) {
      this.ask(QUERY.capabilities);
      await answers();
    }
    const workarounds = Object.entries(quirksOf(this.shell)).flatMap(([name, applies]) => applies ? [name] : []);
    if (workarounds.length > 0) this.shell.diagnostics.debug("term-support", `workarounds: ${workarounds.join(", ")}`);
    this.takeOver();
    if (!this.shell.main.text("fish_terminal_color_theme")) this.#setTheme("unknown");
  }

  ask(query: string): void {
    if (!this.answersQuestions) return;
    this.#unanswered++;
    this.#lastQuestionTime = performance.now();
    this.write(query + QUERY.attributes);
  }

  /** Waits for the answers that are due, which a program would otherwise take for typing. */
  async collectAnswers(): Promise<void> {
    if (this.#unanswered === 0) return;
    const patience = this.#lastQuestionTime + LAST_ANSWER_MS - performance.now();
    await this.keyboard.readUntil(() => this.#unanswered === 0, patience);
    this.#isMute = this.#unanswered > 0;
    this.#unanswered = 0;
  }

  #noteAnswer(event: InputEvent): boolean {
    const facts = this.shell.parts.terminal ??= {};
    switch (event.kind) {
      case "device-attributes":
        this.#unanswered = Math.max(0, this.#unanswered - 1);
        this.#isMute = false;
        this.#followLateAnswers();
        return true;
      case "kitty-keyboard":
        this.#hasKittyKeyboard = true;
        return true;
      case "terminal-name":
        facts.name = event.name;
        return true;
      case "capability":
        if (event.name === "indn") facts.canScrollContentUp = true;
        if (event.name === "query-os-name") facts.os = event.value;
        return true;
      case "background":
        this.#setTheme(event.theme);
        return true;
      case "colors-changed":
        this.ask(QUERY.background);
        return true;
      case "cursor-position":
        this.onCursorReport?.(event);
        return true;
      default:
        return false;
    }
  }

  #followLateAnswers(): void {
    if (!this.#protocols || this.#protocols.keyboard === keyboardProtocol(this.shell, this.#hasKittyKeyboard)) return;
    this.#switchProtocolsOff();
    this.takeOver();
  }

  /** A program that ran without job control may have given the terminal to a group of its own. */
  #returnToForeground(): void {
    const { jobControl } = this.shell.host;
    if (!jobControl || !this.isShellsOwn) return;
    this.#attempt(() => {
      const group = jobControl.group();
      if (jobControl.foregroundGroup(this.input) !== group) jobControl.setForegroundGroup(this.input, group);
    });
  }

  #setTheme(theme: string): void {
    const { main, variables } = this.shell;
    if (main.text("fish_terminal_color_theme") === theme) return;
    variables.store(main, "fish_terminal_color_theme", [theme], { scope: "global" });
  }

  #leave(owner: "nobody" | "program", modes: TerminalModes | undefined): void {
    this.#switchProtocolsOff();
    this.#owner = owner;
    if (modes) this.#attempt((terminal) => terminal.setModes(modes));
  }

  #switchProtocolsOff(): void {
    if (this.#protocols) this.write(protocolSwitch(this.#protocols, false));
    this.#protocols = undefined;
  }

  /** A terminal that has hung up refuses everything; the next read ends the editor. */
  #attempt<T>(work: (terminal: Terminal) => T): T | undefined {
    try {
      return this.#terminal && work(this.#terminal);
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
    }
  }
}
