// What `string` and `path` share: subcommands that take their subjects from the arguments or else from the input.
import { type Message, msg } from "../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../interp/builtin/call.ts";
import { declareOptions, type Options, OptionStop, type OptionTable, type Parsed } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import type { MaybePromise } from "../text/maybe-promise.ts";
import { checkArguments } from "./limits.ts";

export interface Subcommand {
  readonly summary: string;
  readonly options: Options;
  run(call: Call): MaybePromise<number>;
}

export const QUIET = { short: "q", help: "Print nothing; only set the status" } as const;

export function subcommand<const Table extends OptionTable>(
  summary: string,
  table: Table,
  run: (call: Call, parsed: Parsed<Table>) => MaybePromise<number>,
): Subcommand {
  const options = declareOptions(table);
  return { summary, options, run: (call) => run(call, parse(call, options)) };
}

function parse<Table extends OptionTable>(call: Call, options: Options<Table>): Parsed<Table> {
  try {
    return call.parse(options, 1);
  } catch (error) {
    // Of the mistakes in options, only an unknown one is followed by the place in the script.
    const isUnknown = error instanceof OptionStop && error.problem?.format.endsWith("unknown option");
    throw isUnknown ? new OptionStop(error.problem, true) : error;
  }
}

export function withSubcommands(summary: string, subcommands: Readonly<Record<string, Subcommand>>): Builtin {
  const byName = new Map(Object.entries(subcommands));
  return {
    summary,
    subcommands,
    run(call) {
      const name = call.args[0];
      if (name === undefined) return call.misuse(msg("missing subcommand"));
      if (name === "-h" || name === "--help") throw new OptionStop(undefined);
      call.name += ` ${name}`;
      return byName.get(name)?.run(call) ?? call.misuse(msg("invalid subcommand"));
    },
  };
}

export function refuse(reason: Message): never {
  throw new Failure(reason, STATUS.misuse);
}

/** Takes the pattern, separator or the like that comes before the subjects. */
export function takeOperand(operands: string[]): string {
  return operands.shift() ?? refuse(msg("missing argument"));
}

/** Whether the subjects come from the input, in which case there may be no others. */
export function readsInput(call: Call, operands: readonly string[]): boolean {
  if (!call.inputIsRedirected || call.input.isClosed) return false;
  return operands.length === 0 || refuse(msg("too many arguments"));
}

/** Visits a subject, and returns false to stop. `terminated` is false for a last line that lacks its newline. */
export type Visit = (subject: string, terminated: boolean) => boolean | void;

export function eachOperand(operands: readonly string[], visit: Visit): void {
  checkArguments(operands);
  for (let index = 0; index < operands.length && visit(operands[index], true) !== false; index++);
}

export function eachSubject(call: Call, operands: readonly string[], visit: Visit): MaybePromise<void> {
  return readsInput(call, operands) ? call.eachRecord("\n", visit) : eachOperand(operands, visit);
}

/** The status once the subjects have been visited. */
export function statusAfter(visiting: MaybePromise<void>, succeeded: () => boolean): MaybePromise<number> {
  return visiting ? visiting.then(() => succeeded() ? 0 : 1) : succeeded() ? 0 : 1;
}
