import { msg } from "../../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../../interp/builtin/call.ts";
import { declareOptions, type Option } from "../../interp/builtin/options.ts";
import { STATUS } from "../../interp/state/status.ts";
import { parseInteger } from "../../text/integers.ts";
import { jobControlMode, type Subcommand, SUBCOMMANDS } from "./subcommands.ts";

/** Every spelling of a subcommand, to its main one. Most may also be given as options. */
const NAMES = new Map(
  Object.entries<Subcommand>(SUBCOMMANDS).flatMap(([name, { aliases = [] }]) =>
    [name, ...aliases].map((each) => [each, name])
  ),
);

const options = declareOptions<Record<string, Option>>({
  ...Object.fromEntries(
    Object.entries<Subcommand>(SUBCOMMANDS).filter(([, { short }]) => short !== undefined).map((
      [name, { short, aliases = [] }],
    ) => [name, { short, long: [name, ...aliases], takes: name === "job-control" ? "value" : undefined }]),
  ),
  level: { short: "L", takes: "value", help: "Look this many calls up the stack" },
});

export const builtin: Builtin = {
  summary: "Ask about the running shell",
  options,
  subcommands: SUBCOMMANDS,
  run(call) {
    const { flags, given, operands } = call.parse(options);
    const level = typeof flags.level === "string" ? parseLevel(flags.level) : 1;
    const names = given.map(({ key }) => key).filter((key) => key !== "level");
    const mode = flags["job-control"];
    if (typeof mode === "string") jobControlMode(mode);
    if (NAMES.has(operands[0])) names.push(NAMES.get(operands.shift()!)!);
    if (names.length > 1) {
      return call.fail(msg("%s %s: options cannot be used together", names[0], names[1]), STATUS.misuse);
    }
    if (names.length === 0 && operands.length === 0) return summarize(call);
    call.name += " " + (names[0] ?? operands[0]);
    if (names.length === 0) return call.fail(msg("invalid subcommand"), STATUS.misuse);
    const { operands: count = 0, run } = SUBCOMMANDS[names[0]];
    if (typeof mode === "string") operands.unshift(mode);
    if (count !== "any" && operands.length !== count) {
      return call.fail(msg("expected %d arguments; got %d", count, operands.length), STATUS.misuse);
    }
    return run(call, operands, level);
  },
};

function parseLevel(text: string): number {
  const level = parseInteger(text);
  if (level !== undefined && level >= 0 && level < 2 ** 31) return level;
  throw new Failure(
    /^[-+]?\d+$/.test(text) ? msg("Invalid level value '%s'", text) : msg("%s: invalid integer", text),
    STATUS.misuse,
  );
}

function summarize(call: Call): number {
  const { options: { isLogin }, jobs } = call.shell;
  const modes = { interactive: msg("Only on interactive jobs"), none: msg("Never"), full: msg("Always") };
  call.print(call.translate(isLogin ? msg("This is a login shell") : msg("This is not a login shell")));
  call.print(call.translate(msg("Job control: %s", modes[jobs.mode])));
  SUBCOMMANDS["stack-trace"].run(call, [], 1);
  return STATUS.ok;
}
