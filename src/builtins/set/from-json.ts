import { msg } from "../../i18n/message.ts";
import { type Call, Failure } from "../../interp/builtin/call.ts";
import { readLimit } from "../../interp/compile/words.ts";
import { invalidVariableName } from "../../interp/state/names.ts";
import { STATUS } from "../../interp/state/status.ts";
import { isVariableName } from "../../syntax/escape.ts";
import { byteLength, decodeSavedText, encode } from "../../text/bytes.ts";
import { misuse } from "../scope-options.ts";
import { assignWhole } from "./assign.ts";
import { readJson } from "./json.ts";
import type { Request } from "./request.ts";

/** `set --from-json NAME [JSON]`. The variable changes only once all of the JSON has been read. */
export async function fromJson(call: Call, request: Request, words: readonly string[]): Promise<number> {
  if (words.length === 0) throw misuse(msg("%s: option requires an argument", "--from-json"));
  if (words.length > 2) throw misuse(msg("too many arguments"));
  const [name] = words;
  if (!isVariableName(name)) throw misuse(invalidVariableName(name));
  const text = words[1] ?? await readInput(call);
  if (call.task.interrupt.signal) return STATUS.failure;
  const contents = readJson(text);
  if (request.isMap && Array.isArray(contents)) throw new Failure(msg("the JSON is not an object"));
  if (text.includes("\\u0000")) call.shell.variables.mayHoldNul = true;
  const status = assignWhole(call, request, name, contents);
  return status === STATUS.keep ? STATUS.ok : status;
}

async function readInput(call: Call): Promise<string> {
  if (call.input.isTerminal) throw misuse(msg("expected JSON as an argument, or from a pipe or file"));
  const limit = readLimit(call.task);
  let text = "", size = 0;
  await call.eachChunk((chunk = "") => {
    if ((size += byteLength(chunk)) > limit) {
      throw new Failure(msg("the input is longer than the limit of %d bytes", limit), STATUS.tooMuchData);
    }
    text += chunk;
  });
  // Windows programs save UTF-16, whose mark arrives as two raw bytes.
  return /^(\udcff\udcfe|\udcfe\udcff)/.test(text) ? decodeSavedText(encode(text)) : text;
}
