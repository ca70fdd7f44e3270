import { type Message, msg } from "../../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../../interp/builtin/call.ts";
import { declareOptions, type Parsed } from "../../interp/builtin/options.ts";
import { STATUS } from "../../interp/state/status.ts";
import { parseInteger } from "../../text/integers.ts";
import { andThen } from "../../text/maybe-promise.ts";
import { type Rules, Scan } from "./scan.ts";
import { compileSpecs, type Spec, type Specs } from "./specs.ts";
import { validate } from "./validate.ts";

const LOCAL = { scope: "local", silent: true } as const;
const UNKNOWN_TAKES = new Map<string, Spec["takes"]>([["optional", "optional"], ["required", "value"], [
  "none",
  "nothing",
]]);

const options = declareOptions({
  name: { short: "n", takes: "value", help: "The name to use in messages" },
  exclusive: { short: "x", takes: "value", help: "Options that cannot be used together, such as a,b" },
  "min-args": { short: "N", takes: "value", help: "The fewest operands allowed" },
  "max-args": { short: "X", takes: "value", help: "The most operands allowed" },
  "move-unknown": { short: "u", help: "Move unknown options to $argv_opts" },
  "ignore-unknown": { short: "i", help: "Leave unknown options in $argv" },
  "unknown-arguments": {
    short: "U",
    takes: "value",
    choices: [...UNKNOWN_TAKES.keys()],
    help: "Whether unknown options take values",
  },
  "strict-longopts": { short: "S", help: "Accept long options only when spelled in full" },
  "stop-nonopt": { short: "s", help: "Stop at the first operand" },
}, { stopAtOperand: true, trailer: true });

type Own = Parsed<typeof options.table>;

export const builtin: Builtin = {
  summary: "Parse the options of a script or function",
  options,
  run(call) {
    const own = call.parse(options);
    const { flags, operands } = own;
    const rules = rulesOf(flags);
    const min = countOf(flags["min-args"], (text) => msg("Invalid --min-args value '%s'", text)) ?? 0;
    const max = countOf(flags["max-args"], (text) => msg("Invalid --max-args value '%s'", text)) ?? Infinity;
    const hasSpecs = !endedAtSeparator(call.args, own);
    const separator = hasSpecs ? operands.indexOf("--") : -1;
    const name = flags.name || functionName(call) || call.name;
    const specs = specsOrReport(call, name, !hasSpecs ? [] : separator < 0 ? operands : operands.slice(0, separator));
    if (!specs) return STATUS.failure;
    if (hasSpecs && separator < 0) return call.misuse(msg("Missing -- separator"));

    call.name = name;
    const exclusive = flags.exclusive === undefined ? [] : exclusiveSets(own, specs);
    const scan = new Scan(specs, rules, operands, separator + 1);
    return andThen(validate(call, scan.checks), (status) => {
      if (status !== 0) return status;
      const problem = scan.problem ?? conflictIn(exclusive, scan);
      if (problem) return call.fail(problem, STATUS.misuse);
      const count = scan.operands.length;
      if (count < min) return call.fail(msg("expected >= %d arguments; got %d", min, count));
      if (count > max) return call.fail(msg("expected <= %d arguments; got %d", max, count));
      scan.values.forEach((values, { variables }) => {
        for (let index = 0; index < variables.length; index++) call.task.set(variables[index], values.slice(), LOCAL);
      });
      call.task.set("argv", scan.operands, LOCAL);
      call.task.set("argv_opts", scan.options, LOCAL);
      return 0;
    });
  },
};

/** A mistake here is told under the script's name, yet points to the help for argparse. */
function specsOrReport(call: Call, name: string, written: readonly string[]): Specs | undefined {
  const tell = (mistake: Message) => call.warn(msg("%s: %s", name, mistake));
  try {
    const specs = compileSpecs(written);
    specs.warnings.forEach(tell);
    return specs;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    tell(error.message);
    call.trailer();
  }
}

function misuse(reason: Message): never {
  throw new Failure(reason, STATUS.misuse, true);
}

function countOf(text: string | undefined, complaint: (text: string) => Message): number | undefined {
  const count = text === undefined ? text : parseInteger(text) ?? -1;
  return count !== undefined && count < 0 ? misuse(complaint(text!)) : count;
}

function rulesOf(flags: Own["flags"]): Rules {
  const { "ignore-unknown": ignores, "move-unknown": moves, "unknown-arguments": kind } = flags;
  if (ignores && moves) misuse(msg("%s %s: options cannot be used together", "--ignore-unknown", "--move-unknown"));
  return {
    unknownTo: ignores ? "operands" : moves || kind ? "options" : undefined,
    unknownTakes: UNKNOWN_TAKES.get(kind ?? "optional") ?? misuse(msg("Invalid --unknown-arguments value '%s'", kind!)),
    isStrict: Boolean(flags["strict-longopts"]),
    stopsAtOperand: Boolean(flags["stop-nonopt"]),
  };
}

/** Whether argparse's own options ran up to the `--`, which the option parser then took. */
function endedAtSeparator(args: readonly string[], { operands, given }: Own): boolean {
  const last = args.length - operands.length - 1;
  return last >= 0 && args[last] === "--" && (given.at(-1)?.value !== "--" || args[last - 1].endsWith("--"));
}

function functionName({ task }: Call): string | undefined {
  let { frame } = task;
  while (frame && frame.kind !== "function" && frame.kind !== "source") frame = frame.parent;
  return frame?.kind === "function" ? frame.name : undefined;
}

function exclusiveSets({ given }: Own, specs: Specs): Spec[][] {
  return given.filter(({ key }) => key === "exclusive").map(({ value }) => {
    const names = String(value).split(",");
    if (names.length < 2) throw new Failure(msg("exclusive flag string '%s' is not valid", String(value)));
    return names.map((name) => {
      const spec = specs.byShort.get(name) ?? specs.byLong.get(name) ??
        [...specs.byLong.values()].find(({ letter }) => letter === name);
      if (!spec) throw new Failure(msg("exclusive flag '%s' is not valid", name));
      return spec;
    });
  });
}

function conflictIn(sets: readonly Spec[][], scan: Scan): Message | undefined {
  for (const set of sets) {
    const used = [...new Set(set)].filter((spec) => scan.values.has(spec));
    if (used.length < 2) continue;
    const [first, second] = used.map(({ short, long }) => short && long ? `${short}/${long}` : short ?? long!).sort();
    return msg("%s %s: options cannot be used together", first, second);
  }
}
