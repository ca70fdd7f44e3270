// `deno task translations`: brings po/ up to date with the source, writes the modules, and lists what is left to do.
import { replaceFile, runTask } from "../files.ts";
import { catalogModules, pathOfCatalog, printCatalog, readCatalogs, withMessages } from "./catalog.ts";
import { flawsOf } from "./check.ts";
import { extractMessages } from "./extract.ts";

await runTask("translations", async () => {
  const messages = await extractMessages();
  const catalogs = readCatalogs().map((catalog) => withMessages(catalog, messages));
  for (const catalog of catalogs) replaceFile(pathOfCatalog(catalog.language), printCatalog(catalog));
  for (const [path, source] of catalogModules(catalogs)) replaceFile(path, source);
  const flaws = catalogs.flatMap((catalog) =>
    flawsOf(catalog, messages).map(({ kind, text }) => ({ catalog, line: `${kind}: ${JSON.stringify(text)}` }))
  );
  for (const [line, group] of Map.groupBy(flaws, ({ line }) => line)) {
    console.log(`${line} (${group.map(({ catalog }) => catalog.language).join(" ")})`);
  }
  console.log(`${messages.size} messages in ${catalogs.length} languages; ${flaws.length} entries need work`);
});
