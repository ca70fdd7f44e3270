// fish's file of universal variables, and the older fishd.* form.
import { byteToChar, normalizeBytes, rawByteOf } from "../text/bytes.ts";
import { Variable } from "./variable.ts";

const EMPTY_LIST = "\x1d";
const SEPARATOR = "\x1e";
/** fish keeps a byte that is not UTF-8 as this character plus the byte. */
const FISH_RAW_BASE = 0xf600;
const LINE = /^\s*(SETUVAR|SET_EXPORT|SET)[ \t]+((?:--\S+[ \t]+)*)([^\s:=]+):(.*)$/s;
const ESCAPE = /\\(?:[xX]([\da-fA-F]{1,2})|u([\da-fA-F]{1,4})|U([\da-fA-F]{1,8})|(.))/gs;

function unescape(text: string): string {
  return normalizeBytes(
    text.replace(ESCAPE, (escape, byte?: string, short?: string, long?: string, letter?: string) => {
      if (letter) return "\x07\b\x1b\f\n\r\t\v"["abefnrtv".indexOf(letter)] ?? letter;
      if (byte) return byteToChar(parseInt(byte, 16));
      const code = parseInt(short ?? long!, 16);
      if (code >> 8 === FISH_RAW_BASE >> 8) return byteToChar(code - FISH_RAW_BASE);
      return code <= 0x10ffff ? String.fromCodePoint(code) : escape;
    }),
  );
}

function escape(text: string): string {
  return text.replace(/[^\w/]/gu, (character) => {
    const code = character.codePointAt(0)!;
    const byte = code < 0x80 ? code : rawByteOf(code);
    const hex = (digits: number) => (byte ?? code).toString(16).padStart(digits, "0");
    return byte !== undefined ? `\\x${hex(2)}` : code <= 0xffff ? `\\u${hex(4)}` : `\\U${hex(8)}`;
  });
}

export function parseFishVariables(text: string): Map<string, Variable> {
  const variables = new Map<string, Variable>();
  for (const line of text.split("\n")) {
    const [, command, flags, name, escaped] = LINE.exec(line) ?? [];
    if (!command) continue;
    const value = unescape(escaped);
    const isPath = command === "SETUVAR" ? /--path\s/.test(flags) : name.endsWith("PATH");
    const exported = command === "SET_EXPORT" || /--export\s/.test(flags);
    variables.set(name, new Variable(value === EMPTY_LIST ? [] : value.split(SEPARATOR), exported, isPath));
  }
  return variables;
}

/** Whether fish would read back the same list. */
export function fishCanHold({ values, map }: Variable): boolean {
  return !map && !(values.length === 1 && values[0] === EMPTY_LIST) &&
    !values.some((value) => /[\x1e\uf600-\uf6ff]/.test(value));
}

export function formatFishVariables(variables: ReadonlyMap<string, Variable>): string {
  const lines = [...variables.keys()].sort().map((name) => {
    const { values, exported, isPath } = variables.get(name)!;
    const value = escape(values.length === 0 ? EMPTY_LIST : values.join(SEPARATOR));
    return `SETUVAR ${exported ? "--export " : ""}${isPath ? "--path " : ""}${name}:${value}\n`;
  });
  return `# Universal variables, exported from Shoal.\n# VERSION: 3.0\n${lines.join("")}`;
}
