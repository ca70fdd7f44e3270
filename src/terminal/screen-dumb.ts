import { cellsOf } from "./screen-cells.ts";
import { DEFAULT_WIDTHS, visibleWidth } from "./width.ts";

/** Shows a prompt and a command line on a terminal that knows only carriage return and line feed. */
export class DumbScreen {
  #lines: readonly string[] = [];
  #width = 0;
  #isCurrent = false;

  forget(): void {
    this.#isCurrent = false;
  }

  restart(): void {
    this.#lines = [];
    this.#width = 0;
    this.forget();
  }

  draw(prompt: string, text: string): string {
    const typed = text.split("\n").map((line) => cellsOf(line, "", DEFAULT_WIDTHS));
    const lines = (prompt + typed.map((cells) => cells.map((cell) => cell.text).join("")).join("\n")).split("\n");
    const before = this.#lines;
    const last = Math.max(0, before.length - 1);
    const goesOn = lines.length > last && before.slice(0, last).every((line, at) => line === lines[at]);
    if (goesOn && this.#isCurrent && lines.length === before.length && lines[last] === before[last]) return "";
    const wipe = goesOn && visibleWidth(lines[last]) < this.#width ? `\r${" ".repeat(this.#width)}` : "";
    this.#lines = lines;
    this.#width = visibleWidth(lines.at(-1)!);
    this.#isCurrent = true;
    // Earlier lines cannot be reached, so a change there shows everything again.
    return goesOn ? `${wipe}\r${lines.slice(last).join("\n")}` : `\n${lines.join("\n")}`;
  }

  leave(): string {
    this.restart();
    return "\n";
  }
}
