// The TOML file that `--permissions` names.
import { parse, TomlError } from "npm:smol-toml@1.9.1";
import { type Message, msg } from "../i18n/message.ts";
import { decodeSavedText } from "../text/bytes.ts";
import { GrantError } from "./grants.ts";

/** The parser keeps no places, so this is the first line that begins with the key. */
function lineOfKey(text: string, key: string): number {
  const begins = new RegExp(`^\\s*\\[*\\s*["']?${RegExp.escape(key)}["']?\\s*[=.\\]]`);
  return text.split("\n").findIndex((line) => begins.test(line)) + 1 || 1;
}

/**
 * Gives the file's table to `read`, and adds the line to any error.
 * @param name What to call the file in an error.
 */
export function parsePermissionsFile<T>(bytes: Uint8Array, name: string, read: (table: object) => T): T {
  const text = decodeSavedText(bytes);
  const at = (line: number, problem: Message | string) => new GrantError(msg("%s (line %d): %s", name, line, problem));
  const garbled = text.split("\n").findIndex((line) => !line.isWellFormed());
  if (garbled >= 0) throw at(garbled + 1, msg("this is not UTF-8; save the file in that encoding"));
  try {
    return read(parse(text));
  } catch (error) {
    if (error instanceof TomlError) throw at(error.line, error.message.split("\n")[0]);
    throw error instanceof GrantError ? at(lineOfKey(text, error.key!), error.words) : error;
  }
}
