import { msg } from "../../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../../interp/builtin/call.ts";
import { readLimit } from "../../interp/compile/words.ts";
import { invalidVariableName } from "../../interp/state/names.ts";
import { declareOptions, type Parsed } from "../../interp/builtin/options.ts";
import { READ_ONLY } from "../../interp/state/special-variables.ts";
import { STATUS } from "../../interp/state/status.ts";
import type { SetOptions } from "../../interp/state/variables.ts";
import { escape, isVariableName } from "../../syntax/escape.ts";
import { byteLength } from "../../text/bytes.ts";
import { parseInteger } from "../../text/integers.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { areSame } from "../../text/order.ts";
import { exportedBy, misuse, onlyScope, SCOPE_OPTIONS } from "../scope-options.ts";
import { splitIntoTokens, splitOnAny, splitOnString } from "./split.ts";

const options = declareOptions({
  ...SCOPE_OPTIONS,
  "command": { short: "c", takes: "value", help: "Start with this text" },
  "silent": { short: "s", help: "Hide what is typed" },
  "prompt": { short: "p", takes: "value", help: "Prompt with a command's output" },
  "prompt-str": { short: "P", takes: "value", help: "Prompt with this text" },
  "right-prompt": { short: "R", takes: "value", help: "Show a command's output on the right" },
  "shell": { short: "S", help: "Highlight and complete as fish code" },
  "delimiter": { short: "d", takes: "value", help: "Split on this string" },
  "nchars": { short: "n", takes: "value", help: "Stop after this many characters" },
  "tokenize": { short: "t", help: "Split as the shell would, removing quotes" },
  "tokenize-raw": { help: "Split as the shell would, keeping quotes" },
  "list": { short: "a", long: ["list", "array"], help: "Store every field in one variable" },
  "null": { short: "z", help: "Read up to a NUL" },
  "line": { short: "L", help: "Read a line into each variable" },
}, { trailer: true });

type Flags = Parsed<typeof options.table>["flags"];

interface Request {
  readonly flags: Flags;
  readonly names: readonly string[];
  readonly how: SetOptions;
  readonly maxCharacters: number;
}

const DEFAULT_PROMPT = 'set_color green; echo -n read; set_color --reset; echo -n "> "';

/** A loop reads with the same arguments every time. */
let latest: { readonly args: readonly string[]; readonly request: Request } | undefined;

export const builtin: Builtin = {
  summary: "Read a line into variables",
  options,
  run(call) {
    const { args } = call;
    if (!latest || !areSame(latest.args, args)) latest = { args, request: requestOf(call) };
    const { request } = latest;
    if (call.input.isClosed) return call.fail(msg("stdin is closed"));
    return readInto(call, request, request.names);
  },
};

function requestOf(call: Call): Request {
  const { flags, operands: names } = call.parse(options);
  const maxCharacters = flags.nchars === undefined ? 0 : parseInteger(flags.nchars) ?? -1;
  if (maxCharacters < 0) throw misuse(msg("%s: invalid integer", flags.nchars!));
  if (maxCharacters >= 2 ** 31) throw misuse(msg("Argument '%s' is out of range", flags.nchars!));
  checkCombination(flags);
  const how = { exported: exportedBy(flags), scope: onlyScope(flags) };
  if (flags.list && names.length !== 1) {
    throw new Failure(msg("expected %d arguments; got %d", 1, names.length), STATUS.misuse);
  }
  for (const name of names) {
    if (!isVariableName(name)) throw misuse(invalidVariableName(name));
    if (READ_ONLY.has(name)) throw misuse(msg("%s: cannot overwrite read-only variable", name));
  }
  return { flags, names, how, maxCharacters };
}

function checkCombination(flags: Flags): void {
  const clash = (first: string, second: string) => msg("Options %s and %s cannot be used together", first, second);
  const hasDelimiter = flags.delimiter !== undefined;
  if (flags.tokenize && flags["tokenize-raw"]) {
    throw misuse(msg("invalid option combination, %s and %s are mutually exclusive", "--tokenize", "--tokenize-raw"));
  }
  if (flags.prompt !== undefined && flags["prompt-str"] !== undefined) throw misuse(clash("-p", "-P"));
  if (flags.line && (hasDelimiter || flags.null)) {
    throw new Failure(clash(hasDelimiter ? "--delimiter" : "-z", "--line"), STATUS.misuse);
  }
  if ((flags.tokenize || flags["tokenize-raw"]) && (hasDelimiter || flags.line)) {
    const pair = [hasDelimiter ? "--delimiter" : "--line", flags.tokenize ? "--tokenize" : "--tokenize-raw"];
    throw new Failure(msg("%s %s: options cannot be used together", ...pair), STATUS.misuse);
  }
}

function readInto(call: Call, request: Request, names: readonly string[]): MaybePromise<number> {
  const { task, input } = call;
  const { flags, maxCharacters } = request;
  const limit = readLimit(task);
  const record = input.isTerminal && !flags.null
    ? ask(call, request)
    : input.readRecord(flags.null ? "\0" : "\n", task.interrupt, maxCharacters || Infinity, limit);
  return record instanceof Promise ? storeLater(call, request, names, record) : store(call, request, names, record);
}

function storeLater(
  call: Call,
  request: Request,
  names: readonly string[],
  record: Promise<string | undefined>,
): Promise<number> {
  return record.then((text) => store(call, request, names, text));
}

function store(call: Call, request: Request, names: readonly string[], text: string | undefined): MaybePromise<number> {
  const { task } = call;
  const { flags, how } = request;
  // No character takes more than three for each of its units.
  if (text === undefined || text.length * 3 > readLimit(task) && byteLength(text) > readLimit(task)) {
    for (const name of names) task.set(name, [], { ...how, silent: true });
    return text === undefined ? STATUS.failure : STATUS.tooMuchData;
  }
  if (text.includes("\0")) task.shell.variables.mayHoldNul = true;
  if (names.length === 0) call.out.write(text);
  else if (flags.list) task.set(names[0], fieldsOf(call, flags, text, Infinity), how);
  else if (flags.line) {
    task.set(names[0], [text], how);
    if (names.length > 1) return readInto(call, request, names.slice(1));
  } else if (names.length === 1 && !flags.tokenize && !flags["tokenize-raw"] && text !== "") {
    // One variable takes the whole record, whatever the separators are.
    task.set(names[0], [text], how);
  } else {
    const fields = fieldsOf(call, flags, text, names.length);
    for (let index = 0; index < names.length; index++) task.set(names[index], fields.slice(index, index + 1), how);
  }
  return STATUS.ok;
}

function fieldsOf({ task }: Call, flags: Flags, text: string, count: number): string[] {
  if (flags.tokenize || flags["tokenize-raw"]) return splitIntoTokens(text, !flags.tokenize, count);
  if (flags.line) return [text];
  if (flags.delimiter !== undefined) return splitOnString(text, flags.delimiter, count);
  const separators = task.text("IFS");
  return separators ? splitOnAny(text, separators, count) : splitOnString(text, "", count);
}

async function ask({ task, shell }: Call, { flags, maxCharacters }: Request): Promise<string | undefined> {
  const label = flags["prompt-str"];
  shell.buffers.settle();
  shell.activity.isReadingInteractively = true;
  try {
    return await shell.frontend.readLine(task, {
      prompt: label === undefined ? flags.prompt ?? DEFAULT_PROMPT : `echo -- ${escape(label)}`,
      rightPrompt: flags["right-prompt"] ?? "",
      initialText: flags.command ?? "",
      masked: flags.silent ?? false,
      shellSyntax: flags.shell ?? false,
      maxCharacters,
    });
  } finally {
    shell.activity.isReadingInteractively = false;
  }
}
