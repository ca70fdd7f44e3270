// fish_config
import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { expectOperands, Refusal } from "./actions.ts";
import { VARIANT_NAMES } from "./theme-file.ts";

const options = declareOptions({
  "color-theme": { takes: "value", choices: VARIANT_NAMES, help: "Use this variant, whatever the terminal says" },
});

export const builtin: Builtin = {
  summary: "Choose colors and a prompt",
  subcommands: {
    browse: { summary: "Open the settings in a web browser" },
    prompt: { summary: "List, show, choose or save a prompt" },
    theme: { summary: "List, show, choose or save a color theme", options },
  },
  async run(call) {
    try {
      return await dispatch(call);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      call.warn(error.message);
      return STATUS.failure;
    }
  },
};

async function dispatch(call: Call): Promise<number> {
  const { flags, operands } = call.parse(options);
  const [subject = "browse", action = "list", ...rest] = operands;
  if (subject === "browse") {
    expectOperands(operands, 0, 2);
    return (await import("./web/browse.ts")).browse(call, operands[1]);
  }
  if (subject !== "theme" && subject !== "prompt") throw new Refusal(msg("No such subcommand: %s", subject));
  call.name += ` ${subject}`;
  const wanted = flags["color-theme"];
  const variant = VARIANT_NAMES.find((name) => name === wanted);
  if (wanted !== variant) {
    return call.fail(msg("--color-theme argument must be one of 'dark', 'light' or 'unknown', got: '%s'", wanted!));
  }
  const actions = subject === "theme"
    ? (await import("./theme-command.ts")).THEME_ACTIONS
    : (await import("./prompt-command.ts")).PROMPT_ACTIONS;
  if (!Object.hasOwn(actions, action)) throw new Refusal(msg("No such command: %s", action));
  return actions[action](call, rest, variant);
}
