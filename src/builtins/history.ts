// Searches and changes the command history. The `history` function adds the pager and the questions.
import { msg } from "../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../interp/builtin/call.ts";
import { declareOptions, type Parsed } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import type { History, HistoryEntry, HistoryQuery } from "../store/history.ts";
import { COLOR_OPTION, wantsColor } from "./color-option.ts";
import { historiesOf } from "./history/sessions.ts";
import { strftime } from "./history/strftime.ts";

const options = declareOptions({
  contains: { short: "c", help: "Match commands that contain the text" },
  prefix: { short: "p", help: "Match commands that start with the text" },
  exact: { short: "e", help: "Match commands that are the text" },
  "case-sensitive": { short: "C", help: "Tell upper from lower case" },
  "show-time": { short: "t", takes: "optional", long: ["show-time", "with-time"], help: "Show when each command ran" },
  max: { short: "n", takes: "value", help: "Show at most this many commands" },
  null: { short: "z", help: "End each command with NUL" },
  reverse: { short: "R", help: "Show the oldest first" },
  color: COLOR_OPTION,
  json: { help: "Print a JSON object for each command" },
  here: { help: "Match commands that ran in this folder" },
  status: { takes: "value", help: "Match commands that ended with this status" },
  search: {},
  delete: {},
  merge: {},
  save: {},
  clear: {},
  "clear-session": {},
}, { trailer: true });

type Arguments = Parsed<typeof options.table>;

interface Subcommand {
  readonly summary: string;
  /** It takes neither options nor operands. */
  readonly isBare?: boolean;
  run(call: Call, history: History, args: Arguments): Promise<number> | number;
}

const outcome = (succeeded: boolean) => succeeded ? STATUS.ok : STATUS.failure;
const isPrivate = (call: Call) => historiesOf(call.shell).isPrivate(call.task);

const subcommands: Readonly<Record<string, Subcommand>> = {
  search: { summary: "Print matching commands", run: search },
  delete: { summary: "Delete commands", run: remove },
  append: {
    summary: "Add commands without running them",
    run(call, history, { operands }) {
      const persistence = isPrivate(call) ? "memory" : "disk";
      for (const command of operands) history.add(command, { persistence, cwd: call.task.pwd });
      return STATUS.ok;
    },
  },
  merge: {
    summary: "Take in the commands of other shells",
    isBare: true,
    run(call, history) {
      if (isPrivate(call)) return call.fail(msg("can't merge history in private mode"), STATUS.misuse);
      history.merge();
      return STATUS.ok;
    },
  },
  save: { summary: "Write what is not saved yet", isBare: true, run: (_, history) => outcome(history.save()) },
  clear: { summary: "Erase the whole history", isBare: true, run: (_, history) => outcome(history.clear()) },
  "clear-session": {
    summary: "Erase this shell's commands",
    isBare: true,
    run: (_, history) => outcome(history.clearSession()),
  },
};

const isSubcommand = (word: string | undefined) => word !== undefined && Object.hasOwn(subcommands, word);

function matchOf({ given }: Arguments): HistoryQuery["match"] {
  return given.map(({ key }) => key).findLast((key) => key === "contains" || key === "prefix" || key === "exact");
}

function integer(text: string): number {
  if (!/^\s*[-+]?\d+\s*$/.test(text)) throw new Failure(msg("%s: invalid integer", text), STATUS.misuse);
  return Number(text);
}

function* matches(call: Call, history: History, args: Arguments): Generator<HistoryEntry> {
  const { flags, operands } = args;
  const query: HistoryQuery = {
    match: matchOf(args),
    caseSensitive: flags["case-sensitive"],
    wildcards: true,
    withResults: flags.json,
    cwd: flags.here && call.task.pwd,
    status: flags.status === undefined ? undefined : integer(flags.status),
  };
  for (const text of operands.length > 0 ? operands : [""]) yield* history.search({ ...query, text });
}

function asJson({ command, time, cwd, status, duration_ms }: HistoryEntry): string {
  return JSON.stringify({ command, time, cwd: cwd ?? null, status: status ?? null, duration_ms: duration_ms ?? null });
}

async function search(call: Call, history: History, args: Arguments): Promise<number> {
  const { flags, operands } = args;
  const { out, task } = call;
  const max = flags.max === undefined ? -1 : integer(flags.max);
  const isColored = wantsColor(call, flags.color);
  if (operands.includes("")) {
    call.warn(msg("Searching for the empty string isn't allowed"));
    return STATUS.failure;
  }
  const timeFormat = flags["show-time"] === true ? "# %c%n" : flags["show-time"];
  const found = matches(call, history, args).take(max < 0 ? Infinity : Math.min(max, Number.MAX_SAFE_INTEGER));
  for (const entry of flags.reverse ? found.toArray().reverse() : found) {
    let text = flags.json
      ? asJson(entry)
      : isColored
      ? await call.shell.frontend.colorize(task, entry.command)
      : entry.command;
    if (timeFormat && !flags.json) text = strftime(timeFormat, entry.time) + text;
    out.write(text + (flags.null ? "\0" : "\n"));
    const pause = out.drain() ?? task.yieldIfDue();
    if (pause) await pause;
    if (out.isAbandoned || task.interrupt.signal) break;
  }
  return STATUS.ok;
}

function remove(call: Call, history: History, args: Arguments): number {
  if ((matchOf(args) ?? "exact") !== "exact") call.warn(msg("builtin history delete only supports --exact"));
  else if (!args.flags["case-sensitive"]) call.warn(msg("builtin history delete --exact requires --case-sensitive"));
  else return outcome(history.delete(args.operands));
  return STATUS.misuse;
}

/** Spells out `-5` and `-t`, which is the one short option whose long form alone takes a value. */
function spellOut(args: string[]): void {
  for (let at = 0; at < args.length && args[at] !== "--"; at++) {
    if (/^(-[cpeCtzR]*n|--max|--status|--color)$/.test(args[at])) at++;
    else if (/^-\d+$/.test(args[at])) args[at] = `--max=${args[at].slice(1)}`;
    else if (/^-[cpeCzR]*t[^=]/.test(args[at])) args.splice(at, 1, args[at].replace("t", ""), "-t");
  }
}

export const builtin: Builtin = {
  summary: "Search and change the command history",
  options,
  subcommands,
  run(call) {
    spellOut(call.args);
    const args = call.parse(options);
    const named: string[] = args.given.map(({ key }) => key).filter(isSubcommand);
    if (isSubcommand(args.operands[0])) named.push(args.operands.shift()!);
    const [name = "search", other] = named;
    if (other) return call.fail(msg("%s %s: options cannot be used together", name, other));
    const subcommand = subcommands[name];
    if (subcommand.isBare) {
      const problem = args.given.some(({ key }) => key !== name && key !== "color")
        ? msg("subcommand takes no options")
        : args.operands.length > 0 && msg("expected %d arguments; got %d", 0, args.operands.length);
      if (problem) {
        call.name += ` ${name}`;
        return call.fail(problem, STATUS.misuse);
      }
    }
    return subcommand.run(call, historiesOf(call.shell).current(call.task), args);
  },
};
