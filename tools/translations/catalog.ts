// PO files, and the modules that are made from them.
import { join } from "node:path";
import { po } from "npm:gettext-parser@10.0.0";
import { filesUnder, ROOT } from "../files.ts";
import type { Use } from "./extract.ts";

interface Entry {
  msgid: string;
  msgstr: string[];
  comments?: { translator?: string; reference?: string; flag?: string };
}

export interface Catalog {
  readonly language: string;
  readonly headers: Record<string, string>;
  /** By English text. That of the empty text holds the file's opening comment. */
  readonly entries: ReadonlyMap<string, Entry>;
}

const HEADER = "// Written by `deno task translations`. Do not edit.\n";

export function pathOfCatalog(language: string): string {
  return join(ROOT, `assets/po/${language}.po`);
}

/** Refuses what it would misread, since an update writes the file again. */
export function decodeCatalog(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (/[\0\ufffd]/.test(text)) throw new Error("this is not UTF-8; save the file in that encoding");
  return text;
}

export function parseCatalog(language: string, source: string): Catalog {
  const { headers, translations } = po.parse(source.replace(/\r\n?/g, "\n"));
  return { language, headers: headers ?? {}, entries: new Map(Object.entries<Entry>(translations[""] ?? {})) };
}

export function readCatalogs(): Catalog[] {
  return filesUnder(join(ROOT, "assets/po")).filter((name) => name.endsWith(".po")).map((name) => {
    const language = name.slice(0, -".po".length);
    try {
      return parseCatalog(language, decodeCatalog(Deno.readFileSync(pathOfCatalog(language))));
    } catch (error) {
      throw new Error(`assets/po/${name}: ${error instanceof Error ? error.message : error}`);
    }
  });
}

/** The finished translations: neither empty nor marked fuzzy. */
export function translationsOf({ entries }: Catalog): Map<string, string> {
  const finished = [...entries.values()].filter(({ msgid, msgstr, comments }) =>
    msgid && msgstr[0] && !comments?.flag?.includes("fuzzy")
  );
  return new Map(finished.map(({ msgid, msgstr }) => [msgid, msgstr[0]]));
}

/** The catalog with exactly these messages, in their order. */
export function withMessages(catalog: Catalog, messages: ReadonlyMap<string, readonly Use[]>): Catalog {
  const entries = new Map([["", catalog.entries.get("") ?? { msgid: "", msgstr: [""] }]]);
  for (const [msgid, [{ place }]] of messages) {
    const { msgstr = [""], comments = {} } = catalog.entries.get(msgid) ?? {};
    entries.set(msgid, { msgid, msgstr, comments: { ...comments, reference: place } });
  }
  const headers = { ...catalog.headers, "Language": catalog.language, "Content-Type": "text/plain; charset=utf-8" };
  return { ...catalog, headers, entries };
}

export function printCatalog({ headers, entries }: Catalog): string {
  const table = { charset: "utf-8", headers, translations: { "": Object.fromEntries(entries) } };
  return po.compile(table, { foldLength: 0 }).toString();
}

/** What each generated module should hold, by absolute path. */
export function catalogModules(catalogs: readonly Catalog[]): Map<string, string> {
  const pathOf = (name: string) => join(ROOT, `src/i18n/generated/${name}.ts`);
  const modules = new Map(catalogs.map((catalog) => {
    const rows = [...translationsOf(catalog)].map((pair) => `    ${JSON.stringify(pair)},\n`).join("");
    return [
      pathOf(catalog.language),
      `${HEADER}export function entries(): [string, string][] {\n  return [\n${rows}  ];\n}\n`,
    ];
  }));
  const rows = catalogs.map(({ language }) => `  ["${language}", () => import("./${language}.ts")],\n`).join("");
  const type = "ReadonlyMap<string, () => Promise<{ entries(): [string, string][] }>>";
  return modules.set(pathOf("index"), `${HEADER}export const CATALOG_MODULES: ${type} = new Map([\n${rows}]);\n`);
}
