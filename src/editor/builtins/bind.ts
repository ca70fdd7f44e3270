import { COLOR_OPTION, printCode, wantsColor } from "../../builtins/color-option.ts";
import { msg } from "../../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../../interp/builtin/call.ts";
import { declareOptions } from "../../interp/builtin/options.ts";
import { STATUS } from "../../interp/state/status.ts";
import { escape, isVariableName } from "../../syntax/escape.ts";
import { formatKeys, KEY_NAMES, type KeySequence, parseKeys } from "../../terminal/keys.ts";
import { type Binding, type Bindings, bindingsOf, DEFAULT_MODE, type Level } from "../bindings/bindings.ts";
import { INPUT_FUNCTION_NAMES } from "../bindings/function-names.ts";

const options = declareOptions({
  mode: { short: "M", takes: "value", help: "The mode that the binding belongs to" },
  "sets-mode": { short: "m", takes: "value", help: "The mode to enter afterwards" },
  erase: { short: "e", help: "Erase bindings" },
  all: { short: "a", help: "With --erase, erase every binding" },
  preset: { help: "Work on the preset bindings" },
  user: { help: "Work on your own bindings" },
  silent: { short: "s", help: "Say nothing about keys that are not bound" },
  "function-names": { short: "f", help: "List the input functions" },
  "key-names": { short: "K", help: "List the keys that have names" },
  "list-modes": { short: "L", help: "List the modes that have bindings" },
  color: COLOR_OPTION,
  key: { short: "k" },
  install: { takes: "value" },
}, { trailer: true });

export const builtin: Builtin = {
  summary: "Bind keys to commands, or list bindings",
  options,
  run(call) {
    const { flags, operands } = call.parse(options);
    const { mode, color, "sets-mode": setsMode } = flags;
    if (flags.key) {
      const advice = msg("the -k/--key syntax is no longer supported. See `bind --help` and `bind --key-names`");
      return call.fail(advice, STATUS.misuse);
    }
    const badMode = [mode, setsMode].find((name) =>
      name !== undefined && flags.install === undefined && !isVariableName(name)
    );
    if (badMode !== undefined) {
      const page = "language#shell-variable-and-function-names";
      return call.fail(msg("%s: invalid mode name. See `help %s`", badMode, page), STATUS.misuse);
    }
    wantsColor(call, color);

    const bindings = bindingsOf(call.shell);
    if (flags.install !== undefined) return install(bindings, flags.install, mode || DEFAULT_MODE);
    const names = flags["function-names"] && INPUT_FUNCTION_NAMES.toSorted() || flags["key-names"] && KEY_NAMES ||
      flags["list-modes"] && bindings.modes();
    const levels = (["preset", "user"] as const).filter((level) => flags[level]);
    if (names) { for (const name of names) call.print(name); }
    else if (flags.erase) {
      for (const level of levels.length > 0 ? levels : ["user" as const]) {
        if (flags.all) bindings.clear(level, mode);
        else for (const word of operands) bindings.erase(level, mode ?? DEFAULT_MODE, keysOf(word));
      }
    } else if (operands.length > 1) {
      if (levels.length > 1) {
        return call.fail(msg("%s %s: options cannot be used together", "--preset", "--user"), STATUS.misuse);
      }
      const [word, ...commands] = operands;
      const file = call.task.site?.source.file;
      bindings.add(levels[0] ?? "user", { keys: keysOf(word), commands, mode: mode ?? DEFAULT_MODE, setsMode, file });
    } else {
      const keys = operands.length > 0 ? keysOf(operands[0]) : undefined;
      const listed: readonly Level[] = levels.length > 0 ? levels : ["preset", "user"];
      const text = listed.map((level) => describe(call, level, bindings.list(level, mode), keys)).join("");
      if (text || !keys) return printCode(call, color, text);
      return flags.silent ? STATUS.failure : reportUnbound(call, operands[0], keys);
    }
    return STATUS.ok;
  },
};

/** For the shipped functions, whose sets are tables. */
async function install(bindings: Bindings, set: string, mode: string): Promise<number> {
  if (set === "vi") (await import("../bindings/vi-presets.ts")).installViPresets(bindings);
  else if (set === "emacs" || set === "shared") {
    (await import("../bindings/presets.ts")).installPresets(bindings, set, mode);
  } else throw new Failure(msg("%s: invalid option argument: %s", "--install", set), STATUS.misuse);
  return STATUS.ok;
}

function keysOf(word: string): KeySequence {
  const keys = parseKeys(word);
  if ("error" in keys) throw new Failure(keys.error);
  return keys;
}

/** The commands that would make these bindings again; a whole list also tells which files they came from. */
function describe(call: Call, level: Level, bindings: readonly Binding[], only: KeySequence | undefined): string {
  let text = "";
  let file: string | undefined;
  for (const binding of bindings) {
    if (only && formatKeys(only) !== formatKeys(binding.keys)) continue;
    if (!only && binding.file !== undefined && binding.file !== file) {
      text += `# ${call.translate(msg("Defined in %s:", binding.file.replaceAll("\n", "\\n")))}\n`;
    }
    file = binding.file;
    text += formatBinding(call, level, binding) + "\n";
  }
  return text;
}

function formatBinding(call: Call, level: Level, { keys, commands, mode, setsMode }: Binding): string {
  const words = level === "preset" ? ["bind", "--preset"] : ["bind"];
  if (mode !== DEFAULT_MODE) words.push("-M", mode);
  if (setsMode !== undefined && setsMode !== mode) words.push("-m", setsMode);
  if (commands.some((command) => command.startsWith("-"))) words.push("--");
  words.push(formatKeys(keys, call.shell.features.syntax.questionMarkIsWildcard));
  return [...words, ...commands.map((command) => escape(command))].join(" ");
}

function reportUnbound(call: Call, word: string, keys: KeySequence): number {
  if (keys.names.length === 1) return call.fail(msg("No binding found for key '%s'", keys.names[0]));
  return call.fail(msg("No binding found for key sequence '%s'", escape(word, { noQuotes: true })));
}
