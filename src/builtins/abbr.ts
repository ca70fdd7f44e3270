import { msg } from "../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../interp/builtin/call.ts";
import { declareOptions, type GivenOption, type Parsed } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { compileRegex, RegexError } from "../regex/regex.ts";
import { escape } from "../syntax/escape.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { type Abbreviation, type Abbreviations, abbreviationsOf, VARIABLE_PREFIX } from "./abbreviations.ts";
import { COLOR_OPTION, printCode } from "./color-option.ts";
import { escapeVariable } from "./string/escape.ts";

const options = declareOptions({
  add: { short: "a", help: "Define an abbreviation" },
  rename: { help: "Give an abbreviation another name" },
  show: { short: "s", help: "Print the commands that define the abbreviations" },
  list: { short: "l", help: "Print the names" },
  erase: { short: "e", help: "Remove abbreviations" },
  query: { short: "q", help: "Test whether one of these is an abbreviation" },
  position: { short: "p", takes: "value", choices: ["command", "anywhere"], help: "Where it expands" },
  regex: { short: "r", takes: "value", help: "Expand the words that match this pattern" },
  command: { short: "c", takes: "value", help: "Expand only in the arguments of this command" },
  function: { short: "f", takes: "value", help: "Expand to what this function prints" },
  "set-cursor": { takes: "optional", help: "Put the cursor at a marker, by default %" },
  description: { takes: "optional", help: "Describe it in the list of completions" },
  color: COLOR_OPTION,
  global: { short: "g" },
  universal: { short: "U" },
}, { stopAtOperand: true, trailer: true });

type Arguments = Parsed<typeof options.table>;
type Key = keyof Arguments["flags"];

const ACTIONS = { add, rename, show, list, erase, query };
const ACTION_NAMES = Object.keys(ACTIONS) as (keyof typeof ACTIONS)[];
const NOT_FOUND = 4;

export const builtin: Builtin = { summary: "Manage abbreviations", options, run };

function run(call: Call): MaybePromise<number> {
  const parsed = readArguments(call);
  const { flags, operands } = parsed;
  if (valuesOf(parsed, "position").length > 1) throw misuse(msg("Cannot specify multiple positions"));
  if (valuesOf(parsed, "regex").length > 1) throw misuse(msg("Cannot specify multiple regex patterns"));
  if (valuesOf(parsed, "set-cursor").length > 1) throw misuse(msg("Cannot specify multiple set-cursor options"));
  if (flags.position !== undefined && flags.position !== "command" && flags.position !== "anywhere") {
    call.fail(msg("Invalid position '%s'", flags.position));
    call.warn(msg("Position must be one of: command, anywhere"));
    return STATUS.misuse;
  }
  if (flags.universal) call.misuse(msg("Warning: Option '%s' was removed and is now ignored", "-U"));

  const chosen = ACTION_NAMES.filter((name) => flags[name]);
  if (chosen.length > 1) throw misuse(msg("Cannot combine options %s", chosen.join(", ")));
  const action = chosen[0] ?? (operands.length > 0 ? "add" : "show");
  const stray = (["position", "regex", "function", "set-cursor"] as const).find((key) => flags[key] !== undefined);
  if (stray && action !== "add") throw misuse(msg("%s option requires --add", `--${stray}`));
  if (flags["set-cursor"] === "") throw misuse(msg("--set-cursor argument cannot be empty"));
  return ACTIONS[action](call, parsed, abbreviationsOf(call.shell));
}

/** Options may follow the name of a new abbreviation, but those after its expansion has begun are part of that. */
function readArguments(call: Call): Arguments {
  const { args } = call;
  const all = { flags: {} as Arguments["flags"], given: [] as GivenOption<Key>[], operands: [] as string[] };
  for (let from = 0; from < args.length;) {
    const { flags, given, operands } = call.parse(options, from);
    Object.assign(all.flags, flags);
    all.given.push(...given);
    const next = args.length - operands.length;
    const isExpansion = all.operands.length > 0 && !ACTION_NAMES.some((name) => name !== "add" && all.flags[name]);
    if (isExpansion || args[next - 1] === "--") return { ...all, operands: all.operands.concat(operands) };
    if (operands.length > 0) all.operands.push(operands[0]);
    from = next + 1;
  }
  return all;
}

function valuesOf({ given }: Arguments, wanted: Key): string[] {
  return given.filter(({ key }) => key === wanted).map(({ value }) => String(value));
}

function misuse(message: Failure["message"]): Failure {
  return new Failure(message, STATUS.misuse);
}

/** Some messages name the action after the builtin. */
function misuseOf(call: Call, action: string, message: Failure["message"]): Failure {
  call.name += ` --${action}`;
  return misuse(message);
}

function checkName(call: Call, action: string, name: string): void {
  if (name === "") throw misuseOf(call, action, msg("Name cannot be empty"));
  if (/\s/.test(name)) throw misuseOf(call, action, msg("Abbreviation '%s' cannot have spaces in the word", name));
}

function add(call: Call, parsed: Arguments, store: Abbreviations): number {
  const { flags, operands: [name = "", ...words] } = parsed;
  const isFunction = flags.function !== undefined;
  if (words.length === 0 && !isFunction) throw misuseOf(call, "add", msg("Requires at least two arguments"));
  checkName(call, "add", name);
  if (flags.regex !== undefined && !isValidRegex(call, flags.regex)) return STATUS.misuse;
  if (isFunction && words.length > 0) throw misuse(msg("too many arguments"));
  const replacement = flags.function ?? words.join(" ");
  if (isFunction && /^$|^-|[/ \0]/.test(replacement)) throw misuse(msg("Invalid function name: %s", replacement));
  const commands = valuesOf(parsed, "command");
  if (commands.length > 0 && flags.position === "command") {
    throw misuse(msg("--command cannot be combined with --position=command"));
  }
  store.add({
    name,
    regex: flags.regex,
    replacement,
    isFunction,
    position: commands.length > 0 || flags.position === "anywhere" ? "anywhere" : "command",
    commands,
    cursorMarker: flags["set-cursor"] === true ? "%" : flags["set-cursor"],
    description: flags.description === true ? undefined : flags.description,
  });
  return STATUS.ok;
}

function isValidRegex(call: Call, pattern: string): boolean {
  try {
    compileRegex(pattern);
    return true;
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    call.fail(msg("Regular expression compile error: %s", error.reason));
    call.err.write(`${call.name}: ${pattern}\n${call.name}: ${"^".padStart(error.offset)}\n`);
    return false;
  }
}

function rename(call: Call, parsed: Arguments, store: Abbreviations): number {
  const { operands } = parsed;
  const refuse = (message: Failure["message"]) => misuseOf(call, "rename", message);
  if (operands.length !== 2) throw refuse(msg("Requires exactly two arguments"));
  const [oldName, newName] = operands;
  if (oldName === "") throw refuse(msg("Name cannot be empty"));
  checkName(call, "rename", newName);
  const commands = valuesOf(parsed, "command");
  const old = store.get(oldName, commands);
  if (!old) {
    call.name += " --rename";
    return call.fail(msg("No abbreviation named %s with the specified command restrictions", oldName));
  }
  if (store.get(newName, commands)) {
    throw refuse(
      commands.length === 0 ? msg("Abbreviation %s already exists, cannot rename %s", newName, oldName) : msg(
        "Abbreviation %s already exists for commands %s, cannot rename %s",
        newName,
        commands.join(", "),
        oldName,
      ),
    );
  }
  store.rename(old, newName);
  return STATUS.ok;
}

function show(call: Call, { flags }: Arguments, store: Abbreviations): MaybePromise<number> {
  return printCode(call, flags.color, store.all.map((abbreviation) => `${definitionOf(abbreviation)}\n`).join(""));
}

function definitionOf(abbreviation: Abbreviation): string {
  const { options, expansion } = definitionParts(abbreviation);
  const words = ["abbr -a", ...options, "--", escape(abbreviation.name), ...expansion];
  if (abbreviation.isImported) words.push("# imported from a universal variable, see `help cmds/abbr`");
  return words.join(" ");
}

/** The words before and after the name in the command that defines it. */
export function definitionParts(abbreviation: Abbreviation): { options: string[]; expansion: string[] } {
  const { regex, replacement, isFunction, position, commands, cursorMarker, description } = abbreviation;
  const options: string[] = [];
  if (regex !== undefined) options.push("--regex", escape(regex));
  if (position === "anywhere") options.push("--position anywhere");
  if (cursorMarker !== undefined) options.push(`--set-cursor=${escape(cursorMarker)}`);
  if (description !== undefined) options.push(`--description=${escape(description)}`);
  if (isFunction) options.push("--function", escape(replacement));
  for (const command of commands) options.push("--command", escape(command));
  return { options, expansion: isFunction ? [] : [escape(replacement)] };
}

function list(call: Call, { operands }: Arguments, store: Abbreviations): number {
  if (operands.length > 0) throw misuseOf(call, "list", msg("Unexpected argument -- '%s'", operands[0]));
  for (const { name } of store.all) call.print(name);
  return STATUS.ok;
}

function erase({ task }: Call, parsed: Arguments, store: Abbreviations): number {
  let status: number = parsed.operands.length > 0 ? STATUS.ok : STATUS.failure;
  for (const name of parsed.operands) {
    const wasDefined = store.erase(name, valuesOf(parsed, "command"));
    const wasSaved = task.erase(VARIABLE_PREFIX + escapeVariable(name), { scope: "universal" }) === undefined;
    if (!wasDefined && !wasSaved) status = NOT_FOUND;
  }
  return status;
}

function query(_call: Call, { operands }: Arguments, store: Abbreviations): number {
  return store.all.some(({ name }) => operands.includes(name)) ? STATUS.ok : STATUS.failure;
}
