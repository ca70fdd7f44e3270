// fish_config prompt
import { msg } from "../i18n/message.ts";
import type { Call } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import { RESET } from "../terminal/style.ts";
import { type Actions, expectOperands, heading, Refusal } from "./actions.ts";
import { choosePrompt, findPrompt, previewPrompt, promptNames, type Sample, savePrompt } from "./prompts.ts";
import { confirm } from "./saving.ts";

export const PROMPT_ACTIONS: Actions = {
  async list(call, operands) {
    expectOperands(operands, 0, 0);
    for (const name of await promptNames()) call.print(name);
    return STATUS.ok;
  },

  async show(call, operands) {
    for (const name of operands.length > 0 ? operands : await promptNames()) {
      const sample = await findPrompt(name);
      if (sample) await show(call, sample);
    }
    return STATUS.ok;
  },

  async choose(call, operands) {
    expectOperands(operands, 1, 1);
    await choosePrompt(call.task, await knownPrompt(operands[0]));
    return STATUS.ok;
  },

  async save(call, operands) {
    expectOperands(operands, 0, 1);
    const sample = operands.length > 0 ? await knownPrompt(operands[0]) : undefined;
    if (!await confirm(call, msg("Replace your saved prompt?"))) return STATUS.failure;
    for (const note of await savePrompt(call.task, sample)) call.print(call.translate(note));
    return STATUS.ok;
  },
};

async function knownPrompt(name: string): Promise<Sample> {
  const sample = await findPrompt(name);
  if (!sample) throw new Refusal(msg("No such prompt: '%s'", name));
  return sample;
}

async function show(call: Call, sample: Sample): Promise<void> {
  const { left, right } = await previewPrompt(call.task, sample);
  call.print(heading(sample.name));
  call.print(left + RESET);
  if (right) call.print(call.translate(msg("right prompt: %s", right + RESET)));
  call.print("");
}
