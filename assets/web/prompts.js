// @ts-check
// Choosing a prompt.
import { ask, header, make, onPress } from "./page.js";
import { drawSpan, drawTerminal } from "./terminal.js";

/**
 * @typedef {import("./terminal.js").Span} Span
 * @typedef {{ name?: string, summary?: string, left: Span[], right: Span[], hasOwnRight?: boolean }} Prompt
 */

/**
 * @param {Prompt} prompt
 * @param {import("./terminal.js").Look} look
 */
function drawPrompt({ left, right }, look) {
  const cursor = make("span", { className: "cursor" }, " ");
  const sides = [make("span", {}, ...left.map(drawSpan), cursor), make("span", {}, ...right.map(drawSpan))];
  return drawTerminal(sides, look);
}

export async function promptSection() {
  /** @type {[Prompt[], import("./terminal.js").Look]} */
  const [[current, ...samples], look] = await Promise.all([ask("prompts"), ask("look")]);
  const shown = make("div", {}, drawPrompt(current, look));
  const keep = make("input", { type: "checkbox", checked: Boolean(current.hasOwnRight) });
  const keepLabel = make("label", { className: "switch", hidden: !keep.checked }, keep, "Keep my right prompt");
  /** @param {Prompt} sample */
  const draw = (sample) => drawPrompt(keep.checked ? { ...sample, right: current.right } : sample, look);

  const cards = samples.map((sample) => {
    const use = make("button", { ariaLabel: `Use ${sample.name}` }, "Use");
    onPress(use, async () => {
      const keepRight = keep.checked, picture = draw(sample);
      await ask("prompt", { name: sample.name, keepRight });
      shown.replaceChildren(picture);
      if (keepRight) return;
      keep.checked = false;
      keepLabel.hidden = true;
    });
    const title = make("h2", {}, sample.name ?? "", " ", make("small", {}, sample.summary ?? ""));
    return make("section", { className: "prompt" }, title, use, draw(sample));
  });
  keep.onchange = () => cards.forEach((card, index) => card.lastChild?.replaceWith(draw(samples[index])));
  return [
    header("Prompt", "A prompt file of your own is backed up before it is replaced."),
    make("section", { className: "prompt current" }, make("h2", {}, "Current"), keepLabel, shown),
    ...cards,
  ];
}
