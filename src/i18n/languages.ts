// Which catalogs the locale variables ask for.
import { CATALOG_MODULES } from "./generated/index.ts";

/** The language of the source, which needs no catalog. */
export const ENGLISH = "en";
export const LOCALE_VARIABLES: readonly string[] = ["LC_ALL", "LC_MESSAGES", "LANG"];
export const TRANSLATED_LANGUAGES: readonly string[] = [...CATALOG_MODULES.keys()];

export interface LanguageChoice {
  /** Catalogs to try in order, before English. */
  readonly languages: readonly string[];
  /** The variable that decided, if any did. */
  readonly variable?: string;
}

/** The catalogs for names such as `pt` and `de_AT.UTF-8@euro`. English has every message, so it ends the list. */
export function catalogsFor(names: readonly string[]): string[] {
  const found = new Set<string>();
  for (const name of names.flatMap((list) => list.split(":"))) {
    const locale = name.split(".")[0].split("@")[0], language = locale.split("_")[0];
    if (language === ENGLISH || isPlain(name)) break;
    for (const each of [locale, language]) if (CATALOG_MODULES.has(each)) found.add(each);
    for (const each of TRANSLATED_LANGUAGES) if (each.startsWith(`${locale}_`)) found.add(each);
  }
  return [...found];
}

/** As in gettext, `LANGUAGE` outranks the locale unless that is `C`, and an empty variable counts as unset. */
export function chooseLanguages(valuesOf: (name: string) => readonly string[] | undefined): LanguageChoice {
  const isSet = (name: string) => valuesOf(name)?.some(Boolean);
  const locale = LOCALE_VARIABLES.find(isSet);
  const variable = isSet("LANGUAGE") && !(locale && isPlain(valuesOf(locale)![0])) ? "LANGUAGE" : locale;
  return { variable, languages: variable ? catalogsFor(valuesOf(variable)!) : [] };
}

function isPlain(locale: string): boolean {
  const [name] = locale.split(".");
  return name === "C" || name === "POSIX";
}
