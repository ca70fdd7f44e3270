// fish_config theme
import { msg } from "../i18n/message.ts";
import { type Call, Failure } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import { colorSupport, isUnsetStyle, parseStyle, RESET, styleSequence } from "../terminal/style.ts";
import { type Actions, expectOperands, heading, Refusal } from "./actions.ts";
import { activeThemeOf, currentColors, frozenThemePath, withoutMark } from "./follow-theme.ts";
import { sampleLines, STANDARD_COLORS } from "./roles.ts";
import { confirm } from "./saving.ts";
import { type Colors, formatColor, type Variant, variantFor, type VariantName } from "./theme-file.ts";
import { findTheme, type Theme, themeNames, themesFolder } from "./themes.ts";

export const THEME_ACTIONS: Actions = {
  async list(call, operands) {
    expectOperands(operands, 0, 0);
    for (const name of await themeNames(call.task)) call.print(name);
    return STATUS.ok;
  },

  demo(call, operands) {
    expectOperands(operands, 0, 0);
    demonstrate(call, currentColors(call.task));
    return STATUS.ok;
  },

  dump(call, operands) {
    expectOperands(operands, 0, 0);
    for (const [name, words] of currentColors(call.task)) call.print(formatColor(name, withoutMark(words)));
    return STATUS.ok;
  },

  async show(call, operands, only) {
    call.print(RESET + heading(call.translate(msg("Current"))));
    demonstrate(call, currentColors(call.task));
    for (const name of operands.length > 0 ? operands : await themeNames(call.task)) {
      for (const variant of (await findTheme(call.task, name))?.variants ?? []) {
        if (only && variant.name !== only) continue;
        call.print("\n" + RESET + heading(call.translate(msg("%s (%s color theme)", name, variant.name))));
        demonstrate(call, variant.colors);
      }
    }
    return STATUS.ok;
  },

  async choose(call, operands, variant) {
    expectOperands(operands, 1, 1);
    const theme = await knownTheme(call, operands[0]);
    activeThemeOf(call.shell).choose(call.task, theme, variant && knownVariant(theme, variant));
    return theme.faults.length > 0 ? STATUS.failure : STATUS.ok;
  },

  async save(call, operands, variant) {
    expectOperands(operands, 0, 1);
    const { task } = call;
    const theme = operands.length > 0 ? await knownTheme(call, operands[0]) : undefined;
    const colors = !theme
      ? currentColors(task)
      : (variant ? knownVariant(theme, variant) : variantFor(theme, task.text("fish_terminal_color_theme"))).colors;
    if (!await confirm(call, msg("Replace your saved colors?"))) return STATUS.failure;
    activeThemeOf(call.shell).clear(task);
    // An empty variable keeps the default theme from filling the gap in the next shell.
    for (const name of new Set([...STANDARD_COLORS, ...colors.keys()])) {
      task.erase(name, { scope: "global" });
      task.set(name, withoutMark(colors.get(name) ?? []), { scope: "universal" });
    }
    const frozen = frozenThemePath(task);
    if (call.files.stat(frozen)) call.warn(msg("New shells will use the colors in %s until you delete it", frozen));
    return STATUS.ok;
  },
};

async function knownTheme(call: Call, name: string): Promise<Theme> {
  const theme = await findTheme(call.task, name);
  if (theme) return theme;
  call.warn(msg("No such theme: %s", name));
  throw new Refusal(msg("Searched %s and `status list-files themes`", themesFolder(call.task)));
}

function knownVariant(theme: Theme, name: VariantName): Variant {
  const variant = variantFor(theme, name);
  if (variant.name === name || theme.variants.length === 1 && variant.name === "unknown") return variant;
  throw new Failure(msg("the theme '%s' has no [%s] section", theme.name, name));
}

function demonstrate(call: Call, colors: Colors): void {
  const support = colorSupport((name) => call.task.values(name));
  const firstSet = (names: readonly string[]) => names.map((name) => colors.get(name)).find((w) => !isUnsetStyle(w));
  for (const line of sampleLines()) {
    const pieces = line.map(({ text, layers }) => {
      const words = layers.map((names, index) => firstSet(index > 0 ? names : [...names, "fish_color_normal"]));
      const style = Object.assign({}, ...words.map((words) => parseStyle(words ?? [], support)));
      return styleSequence(style, support, true) + text;
    });
    call.print(pieces.join("") + RESET);
  }
}
