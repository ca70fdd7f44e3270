// Translates messages. Translating cannot wait, so a catalog's module is fetched as soon as a variable names
// its language; the table in it is built when the first message is.
import type { Shell } from "./shell.ts";
import type { Task } from "./task.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { CATALOG_MODULES } from "../../i18n/generated/index.ts";
import { catalogsFor, chooseLanguages, LOCALE_VARIABLES } from "../../i18n/languages.ts";

const VARIABLES = ["LANGUAGE", ...LOCALE_VARIABLES];
const SCOPES = ["local", "global", "universal"] as const;

/** Catalogs never change, so the shells of a process share them. */
const catalogs = new Map<string, () => ReadonlyMap<string, string>>();

export function followLocaleVariables(shell: Shell): void {
  for (const name of VARIABLES) shell.variables.watch(name, (task) => shell.scheduler.defer(loadCatalogs(task)));
}

export function languagesOf(task: Task): readonly string[] {
  return task.shell.state.languages ?? chooseLanguages((name) => task.values(name)).languages;
}

/** Makes ready what the task may need. Hidden variables count, as calling a function uncovers them unannounced. */
export function loadCatalogs(task: Task): MaybePromise<unknown> {
  const { shell } = task;
  const wanted = shell.state.languages?.slice() ?? [];
  for (const name of VARIABLES) {
    for (const scope of SCOPES) {
      const variable = shell.variables.findIn(task, name, scope);
      if (variable) wanted.push(...catalogsFor(variable.values));
    }
  }
  const missing = wanted.filter((language) => !catalogs.has(language));
  return missing.length > 0 && Promise.all(missing.map(load));
}

async function load(language: string): Promise<void> {
  // A catalog that cannot be fetched leaves the messages in English.
  const module = await CATALOG_MODULES.get(language)!().catch(() => undefined);
  let table: ReadonlyMap<string, string> | undefined;
  catalogs.set(language, () => table ??= new Map(module?.entries()));
}

/** The translation as it stands, with no placeholder filled. */
export function translate(task: Task, format: string): string {
  if (catalogs.size === 0) return format;
  for (const language of languagesOf(task)) {
    const translation = catalogs.get(language)?.().get(format);
    if (translation !== undefined) return translation;
  }
  return format;
}
