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
  return make("header", {}, make("div", {}, make("h1", {}, title), make("p", {}, explanation)), ...controls);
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
  if (body) notify(answer.message);
  return answer;
}

/** @type {ReturnType<typeof setTimeout> | undefined} */
let noticeTimer;

/** @param {string} text */
export function notify(text, isError = false) {
  const notice = /** @type {HTMLElement} */ (document.getElementById("notice"));
  notice.textContent = text;
  notice.className = isError ? "shown error" : "shown";
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => notice.classList.remove("shown"), 8000);
}
