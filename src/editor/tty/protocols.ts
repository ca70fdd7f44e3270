// The control sequences that the editor sends, other than those that draw.
import { encode } from "../../text/bytes.ts";

const hex = (text: string) => [...text].map((character) => character.charCodeAt(0).toString(16)).join("");

export const QUERY = {
  kittyKeyboard: "\x1b[?u",
  name: "\x1b[>0q",
  background: "\x1b]11;?\x1b\\",
  /** On the alternate screen, since some terminals print what they do not understand. */
  capabilities: `\x1b[?1049h\x1bP+q${hex("indn")}\x1b\\\x1bP+q${hex("query-os-name")}\x1b\\\x1b[?1049l`,
  cursor: "\x1b[6n",
  /** Every terminal answers this one, so it goes last and its answer means that no more will come. */
  attributes: "\x1b[0c",
} as const;

export interface Protocols {
  readonly keyboard: "kitty" | "modifyOtherKeys" | "plain";
  readonly focus?: boolean;
}

/** Turns on or off the reports of keys with modifiers, pastes, theme changes and focus. */
export function protocolSwitch({ keyboard, focus }: Protocols, on: boolean): string {
  const modes = [2004, 2031, ...focus ? [1004] : []].map((mode) => `\x1b[?${mode}${on ? "h" : "l"}`).join("");
  return modes + keyboardSwitch(keyboard, on) + (on ? "\x1b=" : "\x1b>");
}

export function keyboardSwitch(protocol: Protocols["keyboard"], on: boolean): string {
  return { kitty: `\x1b[=${on ? 5 : 0}u`, modifyOtherKeys: `\x1b[>4;${on ? 1 : 0}m`, plain: "" }[protocol];
}

export const CLEAR_SCREEN = "\x1b[H\x1b[2J";
export const SHOW_CURSOR = "\x1b[?25h";
export const STOP_MOUSE_REPORTS = "\x1b[?1000l";
export const PROMPT_START = "\x1b]133;A;click_events=1\x1b\\";
export const PROMPT_END = "\x1b]133;B\x1b\\";

/** Terminals limit the length of a sequence, and print what is past the limit. */
const LONGEST_TEXT = 1000;

function percentEncoded(text: string): string {
  return Array.from(encode(text), (byte) => {
    const character = String.fromCharCode(byte);
    return /[\w./~-]/.test(character) ? character : "%" + byte.toString(16).toUpperCase().padStart(2, "0");
  }).join("");
}

export function commandStart(commandLine: string): string {
  return `\x1b]133;C;cmdline_url=${percentEncoded(commandLine.slice(0, LONGEST_TEXT))}\x1b\\`;
}

export function commandEnd(status: number): string {
  return `\x1b]133;D;${status}\x1b\\`;
}

export function workingFolder(hostname: string, path: string): string {
  return `\x1b]7;file://${percentEncoded(hostname)}${percentEncoded(path)}\x1b\\`;
}

export function title(of: "window" | "tab", text: string): string {
  const harmless = text.slice(0, LONGEST_TEXT).replace(/[\0-\x1f\x7f-\x9f]/g, " ").toWellFormed();
  return `\x1b]${of === "window" ? 0 : 1};${harmless}\x1b\\`;
}

export function scrollUp(rows: number): string {
  return `\x1b[${rows}S\x1b[${rows}A`;
}

/** Starts a new line if the last output did not end its own, and leaves a mark where it stopped. */
export function freshLine(columns: number, isDumb: boolean, mark = "⏎"): string {
  const filler = " ".repeat(Math.max(0, columns - 1));
  return isDumb ? `${mark}${filler}\r \r` : `\x1b[;2m${mark}\x1b[m${filler}\r\x1b[K`;
}
