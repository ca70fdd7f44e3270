// Input functions for Tab, the pager and abbreviations.
import { expandAbbreviation } from "../../complete/expand-abbreviation.ts";
import { planTab } from "../../complete/tab.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { tokenAt } from "../../syntax/cursor.ts";
import { escape } from "../../syntax/escape.ts";
import { parseArguments } from "../../syntax/parser.ts";
import type { Line } from "../line/buffer.ts";
import { LONGEST_ANALYSED } from "../display/coloring.ts";
import { CompletionMenu } from "../menus/completion-menu.ts";
import type { Editor, InputFunction } from "../core/editor.ts";
import { moveInPager } from "./moving.ts";
import { unlessTypedOver } from "./slow-work.ts";

const MOST_WILDCARD_MATCHES = 256;

/** The line with the wildcard at the cursor replaced by what it matches, if it matches anything. */
async function expandWildcard(task: Task, { text, cursor }: Line): Promise<Line | "too many" | undefined> {
  const { start, end } = tokenAt(text, cursor);
  const word = text.slice(start, end);
  const component = text.slice(start, cursor).split("/").at(-1) + text.slice(cursor, end).split("/")[0];
  if (!/[*?]/.test(component) || word.includes("(")) return undefined;
  const { words, problems } = parseArguments(word, task.shell.features.syntax);
  const value = words[0]?.value;
  if (problems.length > 0 || typeof value !== "object" || !value.some(({ kind }) => kind === "wildcard")) {
    return undefined;
  }
  const matches = await task.expand(words, word);
  if (!matches?.length) return undefined;
  if (matches.length > MOST_WILDCARD_MATCHES) return "too many";
  const home = word.startsWith("~/") ? `${task.text("HOME")}/` : undefined;
  const written = matches.map((path) => {
    const isInHome = home !== undefined && path.startsWith(home);
    return `${isInHome ? "~/" : ""}${escape(isInHome ? path.slice(home.length) : path, { noQuotes: true })} `;
  }).join("");
  return { text: text.slice(0, start) + written + text.slice(end), cursor: start + written.length };
}

async function startCompleting(editor: Editor, withSearch: boolean): Promise<boolean> {
  const { buffer } = editor;
  // A backslash at the end is an escape that the completion will supply.
  const isEscaping = /(?<!\\)(\\\\)*\\$/.test(buffer.text.slice(-100)) && buffer.cursor === buffer.text.length;
  const text = isEscaping ? buffer.text.slice(0, -1) : buffer.text;
  const line = { text, cursor: Math.min(buffer.cursor, text.length) };
  const plan = await unlessTypedOver(editor, async (task) => {
    const expanded = await expandWildcard(task, line);
    if (expanded) return { line: expanded === "too many" ? line : expanded, choices: [], prefix: "" };
    const { complete } = await import("../../complete/engine.ts");
    return planTab(line, await complete(task, line, task.interrupt.abortSignal));
  });
  if (!plan) return false;
  if (plan.choices.length === 0 && plan.line.text === text && plan.line.cursor === line.cursor) {
    editor.flash(tokenAt(text, line.cursor));
    return false;
  }
  if (plan.choices.length === 0 && plan.line.text !== buffer.text) editor.action = "complete";
  buffer.become(plan.line);
  if (plan.choices.length === 0) return true;
  editor.menu = new CompletionMenu(buffer, plan.choices, plan.prefix);
  if (withSearch) editor.menu.toggleSearch();
  return true;
}

const completing = (withSearch: boolean): InputFunction => (editor) => {
  const pager = editor.menu?.pager;
  if (!pager) return editor.options.shellSyntax && startCompleting(editor, withSearch);
  editor.view.draw();
  if (!pager.hasHiddenRows || pager.selected) return moveInPager(editor, withSearch ? "previous" : "next");
  return pager.isUnfolded = true;
};

/** Expands the abbreviation at the cursor, or with `back` the one that ends before the character just typed. */
export async function expandAtCursor(editor: Editor, back: 0 | 1): Promise<boolean> {
  const { buffer, shell } = editor;
  const { text, cursor } = buffer;
  if (!editor.options.shellSyntax || editor.field !== buffer || text.length > LONGEST_ANALYSED) return false;
  const at = Math.max(0, cursor - back);
  const found = await expandAbbreviation(shell.internalTask(editor.task), { text, cursor }, at);
  if (!found || buffer.text !== text) return false;
  const growth = found.text.length - (found.end - found.start);
  buffer.replace(found.start, found.end, found.text, found.cursor ?? Math.max(cursor, found.end) + growth);
  return true;
}

export const COMPLETING = {
  complete: completing(false),
  "complete-and-search": completing(true),
  "expand-abbr": (editor) => expandAtCursor(editor, 1),
  "pager-toggle-search": ({ menu }) => menu?.toggleSearch() ?? false,
  cancel(editor) {
    if (editor.previousAction === "complete") editor.buffer.undo();
    editor.closeChoices(true);
  },
} satisfies Record<string, InputFunction>;
