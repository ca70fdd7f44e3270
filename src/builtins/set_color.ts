import { msg } from "../i18n/message.ts";
import { type Builtin, type Call, Failure } from "../interp/builtin/call.ts";
import { declareOptions, OptionStop, type Parsed } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { bestColor, type Color, COLOR_NAMES, type ColorSupport, colorSupport, parseColor } from "../terminal/color.ts";
import { RESET, type Style, styleSequence, UNDERLINES } from "../terminal/style.ts";

const NAMES = [...COLOR_NAMES.toSorted(), "normal"];
const STATES = ["on", "off"];

const options = declareOptions({
  foreground: { short: "f", takes: "value", choices: NAMES, help: "Set the color of the text" },
  background: { short: "b", takes: "value", choices: NAMES, help: "Set the color behind the text" },
  "underline-color": { takes: "value", choices: NAMES, help: "Set the color of underlines" },
  "print-colors": { short: "c", help: "Show the given colors, or the named ones" },
  bold: { short: "o", help: "Make the text bold" },
  dim: { short: "d", help: "Make the text faint" },
  italics: { short: "i", takes: "optional", choices: STATES, help: "Slant the text" },
  reverse: { short: "r", takes: "optional", choices: STATES, help: "Swap the text and background colors" },
  strikethrough: { short: "s", takes: "optional", choices: STATES, help: "Strike the text through" },
  underline: { short: "u", takes: "optional", choices: UNDERLINES, help: "Underline the text" },
  reset: { help: "Return to the terminal's defaults first" },
  theme: { takes: "value" },
}, { trailer: true });

export const builtin: Builtin = {
  summary: "Set the color and style of text",
  options,
  run(call) {
    if (call.args.length === 0) return STATUS.failure;
    const parsed = parseLeniently(call);
    if (!parsed) return STATUS.misuse;
    const { flags, operands } = parsed;
    const support = colorSupport((name) => call.task.values(name));
    const style = styleOfOptions(parsed, support);
    if (flags.foreground !== undefined && flags["print-colors"]) {
      return call.fail(msg("%s %s: options cannot be used together", "--foreground", "--print-colors"), STATUS.misuse);
    }
    if (flags.foreground !== undefined && operands.length > 0) {
      return call.fail(msg("%s: option cannot be used with a non-option argument", "--foreground"), STATUS.misuse);
    }
    if (flags["print-colors"]) return printColors(call, operands.length > 0 ? operands : NAMES, style, support);

    const isReset = (word: string | undefined) => word?.toLowerCase() === "reset";
    let sequence = RESET;
    if (!isReset(operands[0])) {
      const colors = operands.filter((word) => !isReset(word)).map(knownColor);
      style.foreground ??= bestColor(colors, support);
      sequence = styleSequence(style, support, flags.reset || colors.includes("normal"));
    }
    if (!isDumb(call)) call.out.write(sequence);
    return STATUS.ok;
  },
};

function isDumb(call: Call): boolean {
  return call.task.text("TERM") === "dumb";
}

function knownColor(word: string): Color {
  const color = parseColor(word);
  if (color === undefined) throw new Failure(msg("Unknown color '%s'", word), STATUS.misuse);
  return color;
}

function styleOfOptions({ flags, given }: Parsed<typeof options.table>, support: ColorSupport): Style {
  const color = (option: string) =>
    bestColor(given.filter(({ key }) => key === option).map(({ value }) => knownColor(String(value))), support);
  const state = (option: "italics" | "reverse" | "strikethrough") => {
    const value = flags[option];
    if (typeof value !== "string" || STATES.includes(value)) return value === undefined ? value : value !== "off";
    throw new Failure(msg("%s: invalid option argument: %s", `--${option}`, value), STATUS.misuse);
  };
  const wanted = flags.underline === true ? "single" : flags.underline;
  const underline = UNDERLINES.find((name) => name === wanted);
  if (wanted !== underline) throw new Failure(msg("invalid underline style: %s", wanted!), STATUS.misuse);
  return {
    foreground: color("foreground"),
    background: color("background"),
    underlineColor: color("underline-color"),
    bold: flags.bold,
    dim: flags.dim,
    italics: state("italics"),
    reverse: state("reverse"),
    strikethrough: state("strikethrough"),
    underline,
  };
}

function printColors(call: Call, names: readonly string[], style: Style, support: ColorSupport): number {
  const isColored = call.out.isTerminal && !isDumb(call);
  const background = style.background === "normal" ? undefined : style.background;
  for (const name of names) {
    const sequence = styleSequence({ ...style, background, foreground: parseColor(name) }, support);
    call.print(isColored ? sequence + name + RESET : name);
  }
  return STATUS.ok;
}

/** Prompts write `-b $color` with a variable that may be empty, and count on that failing in silence. */
function parseLeniently(call: Call): Parsed<typeof options.table> | undefined {
  try {
    return call.parse(options);
  } catch (error) {
    if (!(error instanceof OptionStop && error.problem?.format.endsWith("requires an argument"))) throw error;
  }
}
