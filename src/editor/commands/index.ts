// Every input function that `bind` and `commandline -f` can name.
import { COMPLETING } from "./completing.ts";
import { EDITING } from "./editing.ts";
import { KILLING } from "./killing.ts";
import { MOVING } from "./moving.ts";
import { RECALLING } from "./recalling.ts";
import { RUNNING } from "./running.ts";
import type { InputFunction, Menu } from "../core/editor.ts";
import type { InputFunctionName } from "../bindings/function-names.ts";
import { VI_FUNCTIONS } from "../vi/commands.ts";

/** `and` and `or` belong to the dispatcher. */
export const INPUT_FUNCTIONS: Readonly<Record<Exclude<InputFunctionName, "and" | "or">, InputFunction>> = {
  ...MOVING,
  ...KILLING,
  ...EDITING,
  ...COMPLETING,
  ...RECALLING,
  ...RUNNING,
  ...VI_FUNCTIONS,
};

const NEUTRAL =
  /repaint|^__shoal-vi-|^(clear-screen|scrollback-push|cancel|get-key|history(-pager)?-delete|__shoal-leave-line)$/;
const FOR_THE_PAGER =
  /^(complete|execute|(up|down)-line|(for|back)ward-char$|forward-single-char|(beginning|end)-of-history|pager-|history-(pager|browser))/;
const FOR_THE_LINE = /^(history-.*search|accept-(autosuggestion|correction)|(clear|cancel)-commandline|insert-line)/;

/** Whether the pager stays open. With its search field shown, most functions edit that. */
export function keepsMenu(name: InputFunctionName, { pager }: Menu): boolean {
  return NEUTRAL.test(name) || FOR_THE_PAGER.test(name) ||
    (pager.searchField !== undefined && !FOR_THE_LINE.test(name));
}

/** Whether it acts on what the pager shows. */
export function usesSelection(name: InputFunctionName): boolean {
  return FOR_THE_PAGER.test(name) && name !== "history-browser" || name === "history-delete";
}

export function keepsSearch(name: InputFunctionName): boolean {
  return NEUTRAL.test(name) || name.includes("history");
}
