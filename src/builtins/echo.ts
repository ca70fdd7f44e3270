import type { Builtin } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { byteToChar } from "../text/bytes.ts";
import { checkItems } from "./limits.ts";
import { simpleEscape } from "./printf/escapes.ts";

const ESCAPE = /\\(?:(0[0-7]{0,3}|[1-7][0-7]{0,2})|x([\da-fA-F]{0,2})|(.))/gs;

export const builtin: Builtin = {
  summary: "Print the arguments",
  options: declareOptions({
    n: { short: "n", long: [], help: "Leave out the final newline" },
    s: { short: "s", long: [], help: "Put no spaces between the arguments" },
    e: { short: "e", long: [], help: "Interpret backslash escapes" },
    E: { short: "E", long: [], help: "Leave backslashes as they are" },
  }, { withoutHelp: true }),

  run({ args, out }) {
    // A word with any other letter is text, so the option parser, which would refuse it, is of no use.
    let letters = "";
    let first = 0;
    while (first < args.length && args[first].charCodeAt(0) === 45 && /^-[nseE]+$/.test(args[first])) {
      letters += args[first++];
    }
    if (args[first] === "--") first++;
    if (first === 0) {
      out.writeLine(args.length === 1 ? args[0] : args.join(" "));
      return 0;
    }
    const words = args.slice(first);
    const separator = letters.includes("s") ? "" : " ";
    const end = letters.includes("n") ? "" : "\n";
    const interprets = letters.lastIndexOf("e") > letters.lastIndexOf("E");
    out.write(interprets ? interpret(words, separator, end) : words.join(separator) + end);
    return 0;
  },
};

function interpret(words: readonly string[], separator: string, end: string): string {
  let text = "", count = 0;
  for (const [position, word] of words.entries()) {
    if (position > 0) text += separator;
    let copied = 0;
    for (const { 0: written, 1: octal, 2: hex, 3: letter, index } of word.matchAll(ESCAPE)) {
      checkItems(++count);
      text += word.slice(copied, index);
      copied = index + written.length;
      if (letter === "c") return text;
      if (letter) text += simpleEscape(letter) ?? written;
      else text += byteToChar((octal ? parseInt(octal, 8) : parseInt(hex || "0", 16)) & 0xff);
    }
    text += word.slice(copied);
  }
  return text + end;
}
