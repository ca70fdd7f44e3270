import { msg } from "../../i18n/message.ts";
import { escapeRegex } from "../../regex/regex.ts";
import { escape as escapeScript } from "../../syntax/escape.ts";
import { byteToChar, encode, normalizeBytes } from "../../text/bytes.ts";
import { mapBlocks } from "../../text/characters.ts";
import { refuse, type Subcommand, subcommand } from "../filter.ts";
import { parsable } from "../limits.ts";
import { unescapeScript } from "../unescape.ts";
import { convertEach } from "./common.ts";

const HEX_DIGITS = "0123456789ABCDEF";

function hexBytes(text: string, prefix: string): string {
  const spell = (byte: number) => prefix + HEX_DIGITS[byte >> 4] + HEX_DIGITS[byte & 15];
  // The encoder costs far more than the usual lone ASCII character is worth.
  if (text.length === 1 && text < "\x80") return spell(text.charCodeAt(0));
  return mapBlocks(text, (block) => Array.from(encode(block), spell).join(""));
}

export function escapeUrl(text: string): string {
  return text.replace(/[^\w/.~-]+/g, (run) => hexBytes(run, "%"));
}

export function unescapeUrl(text: string): string | undefined {
  if (/[^\0-\x7f]/.test(text) || /%(?![\da-f]{2})/i.test(text.replaceAll("%%", ""))) return undefined;
  return normalizeBytes(text.replace(/%(%|..)/g, (_, code) => code === "%" ? code : byteToChar(parseInt(code, 16))));
}

/** A run of encoded bytes takes in the digits that would seem to continue it, and an underscore closes it. */
export function escapeVariable(text: string): string {
  return text.replace(/_|(\W[\W\dA-F]*)(_?)/g, (_, run = "", next) => hexBytes(run, "_") + (next === "" ? "_" : "__"));
}

export function unescapeVariable(text: string): string | undefined {
  let result = "";
  let followsByte = false;
  for (const { 0: piece, 1: hex, index } of text.matchAll(/__|_([\dA-F][\dA-Fa-f])|_[\dA-F]|[^]/g)) {
    if (hex) result += byteToChar(parseInt(hex, 16));
    else if (piece === "__") result += "_";
    else if (piece === "_" ? !followsByte && index === text.length - 1 : piece.length > 1 || piece > "\x7f") {
      return undefined;
    } else if (piece !== "_") result += piece;
    followsByte = hex !== undefined || followsByte && piece !== "_";
  }
  return normalizeBytes(result);
}

const ESCAPERS = new Map([["url", escapeUrl], ["var", escapeVariable], ["regex", escapeRegex]]);
const UNESCAPERS = new Map([["script", unescapeScript], ["url", unescapeUrl], ["var", unescapeVariable]]);

export const escape: Subcommand = subcommand("Escape special characters", {
  "no-quoted": { short: "n", help: "Use backslashes rather than quotes" },
  style: { takes: "value", choices: ["script", "var", "url", "regex"], help: "What the text is to be used in" },
}, (call, { flags: { style = "script", "no-quoted": noQuotes }, operands }) => {
  const { questionMarkIsWildcard } = call.shell.features.syntax;
  const convert = style === "script"
    ? (text: string) => escapeScript(text, { noQuotes, questionMarkIsWildcard })
    : ESCAPERS.get(style) ?? refuse(msg("Invalid escape style '%s'", style));
  return convertEach(call, operands, undefined, (text) => convert(parsable(text)));
});

export const unescape: Subcommand = subcommand("Undo escaping", {
  // fish accepts this here too, where it does nothing.
  "no-quoted": { short: "n" },
  style: { takes: "value", choices: ["script", "var", "url"], help: "How the text was escaped" },
}, (call, { flags: { style = "script" }, operands }) => {
  const convert = UNESCAPERS.get(style) ?? refuse(msg("Invalid style value '%s'", style));
  return convertEach(call, operands, undefined, (text) => convert(parsable(text)));
});
