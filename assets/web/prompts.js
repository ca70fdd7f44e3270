// @ts-check
// Choosing a prompt.
import { ask, header, make } from "./page.js";
import { drawSpan, drawTerminal } from "./terminal.js";

/**
 * @typedef {import("./terminal.js").Span} Span
 * @typedef {{ name?: string, summary?: string, left: Span[], right: Span[] }} Prompt
 */

/** @param {Prompt} prompt */
function drawPrompt({ left, right }) {
  const cursor = make("span", { className: "cursor" }, " ");
  return drawTerminal([make("span", {}, ...left.map(drawSpan), cursor), make("span", {}, ...right.map(drawSpan))]);
}

export async function promptSection() {
  /** @type {Prompt[]} */
  const [current, ...samples] = await ask("prompts");
  const shown = make("div", {}, drawPrompt(current));
  const cards = samples.map((sample) => {
    const use = make("button", { ariaLabel: `Use ${sample.name}` }, "Use");
    use.onclick = async () => {
      await ask("prompt", { name: sample.name });
      shown.replaceChildren(drawPrompt(sample));
    };
    const title = make("h2", {}, sample.name ?? "", " ", make("small", {}, sample.summary ?? ""));
    return make("section", { className: "prompt" }, title, use, drawPrompt(sample));
  });
  return [
    header("Prompt", "A prompt file of your own is backed up before it is replaced."),
    make("section", { className: "prompt current" }, make("h2", {}, "Current"), shown),
    ...cards,
  ];
}
