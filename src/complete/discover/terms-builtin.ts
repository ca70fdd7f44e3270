// __shoal_manual_terms PAGE SECTION [TERM]: prints the terms that a section of a manual page lists, or one term's values.
import type { Builtin, Call } from "../../interp/builtin/call.ts";
import { STATUS } from "../../interp/state/status.ts";
import { cacheOf } from "./cache.ts";
import { findPage, manualRoots, readPage } from "./pages.ts";

const SECTIONS = ["1", "8", "5"];

export const builtin: Builtin = { summary: "List the terms of a manual page", run };

async function run(call: Call): Promise<number> {
  const { task, args: [name = "", section, wanted] } = call;
  const path = findPage(task.files, manualRoots(task), [name], SECTIONS);
  const terms = path && await cacheOf(task).get(task, path, "terms", async () => {
    const [{ readManualTerms }, page] = await Promise.all([import("../read/manual.ts"), readPage(task, path)]);
    return page === undefined ? undefined : { value: await readManualTerms(page, name, () => task.yieldIfDue()) };
  });
  const listed = (terms || []).filter((term) => term.section === section);
  const found = wanted === undefined
    ? listed
    : listed.find((term) => term.name.toLowerCase() === wanted.toLowerCase())?.choices;
  for (const { name, description } of found ?? []) call.print(`${name}\t${description}`);
  return found?.length ? STATUS.ok : STATUS.failure;
}
