// @ts-check
// What every section uses. Text only ever enters the page as text nodes.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, unknown>} properties
 * @param {...(Node | string)} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/**
 * @param {string} title
 * @param {string} explanation
 * @param {...Node} controls
 */
export function header(title, explanation, ...controls) {
  return make(
    "header",
    {},
    make("div", {}, make("h1", { tabIndex: -1 }, title), make("p", {}, explanation)),
    ...controls,
  );
}

/**
 * Runs `action` once for a press: not again for a double click or a held key, nor while it is under way.
 * @param {HTMLButtonElement} button
 * @param {() => Promise<unknown>} action
 */
export function onPress(button, action) {
  button.onkeydown = (event) => void (event.repeat && event.key === "Enter" && event.preventDefault());
  button.onclick = ({ detail }) => {
    if (detail > 1 || button.ariaDisabled) return;
    // A disabled button would lose the focus.
    button.ariaDisabled = "true";
    return action().finally(() => button.ariaDisabled = null);
  };
}

/**
 * Asks the shell for something; with a body, asks it for a change.
 * @template Answer
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<Answer>}
 */
export async function ask(path, body) {
  const response = await fetch(`api/${path}`, body && { method: "POST", body: JSON.stringify(body) }).catch(() => {
    throw new Error("The shell no longer answers. Run fish_config again.");
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.message);
  if (body) notify(answer.message, answer.hasWarning ? "warning" : "done");
  return answer;
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let noticeTimer;

const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
const noticeText = /** @type {HTMLElement} */ (notice.querySelector("p"));

/**
 * A warning or an error stays until it is dismissed.
 * @param {string} text
 * @param {"done" | "warning" | "error" | "more"} kind With `more`, the text is added to the notice that is showing.
 */
export function notify(text, kind) {
  if (kind === "more") return noticeText.append(`\n${text}`);
  noticeText.textContent = text;
  notice.className = `shown ${kind}`;
  clearTimeout(noticeTimer);
  if (kind === "done") noticeTimer = setTimeout(dismiss, 6000 + 40 * Math.min(text.length, 500));
}

export function dismiss() {
  notice.classList.remove("shown");
}

notice.querySelector("button")?.addEventListener("click", dismiss);
// A control that gets the focus must come to rest above the notice.
new ResizeObserver(() => {
  document.documentElement.style.setProperty("--notice-height", `${notice.offsetHeight}px`);
}).observe(notice);
