import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fc from "npm:fast-check@4.3.0";
import {
  catalogModules,
  decodeCatalog,
  parseCatalog,
  printCatalog,
  readCatalogs,
  translationsOf,
  withMessages,
} from "../../tools/translations/catalog.ts";
import { flawsOf } from "../../tools/translations/check.ts";
import { extractMessages, type Formatter, usesInFish, usesInTypeScript } from "../../tools/translations/extract.ts";

const ADVICE = "run `deno task translations`; see docs/translations.md";

const messagesOf = (texts: string[], formatter: Formatter = "render") =>
  new Map(texts.map((text) => [text, [{ text, place: "a.ts", formatter }]]));

function catalogOf(pairs: [string, string][]) {
  const catalog = withMessages(parseCatalog("xx", ""), messagesOf(pairs.map(([text]) => text)));
  for (const [text, translation] of pairs) catalog.entries.get(text)!.msgstr = [translation];
  return catalog;
}

Deno.test("every catalog translates exactly the messages of the source, with their placeholders", async () => {
  const messages = await extractMessages();
  const flaws = readCatalogs().flatMap((catalog) =>
    flawsOf(catalog, messages).map(({ kind, text }) => `${catalog.language}: ${kind}: ${text}`)
  );
  assert.ok(flaws.length === 0, `${flaws.join("\n")}\n${ADVICE}`);
});

Deno.test("the generated modules are those of the PO files", () => {
  for (const [path, source] of catalogModules(readCatalogs())) {
    assert.ok(Deno.readTextFileSync(path) === source, `${path} is out of date: ${ADVICE}`);
  }
});

Deno.test("the check finds missing and stale entries", () => {
  const flaws = flawsOf(
    catalogOf([["kept", "da"], ["empty", ""], ["old", "alt"]]),
    messagesOf(["kept", "empty", "new"]),
  );
  assert.deepEqual(flaws.map(({ kind, text }) => `${kind} ${text}`), ["missing empty", "missing new", "stale old"]);
});

Deno.test("the check compares placeholders as their formatter reads them", () => {
  const cases: [Formatter, string, string, string?][] = [
    ["render", "%s of %d", "%2$d: %1$s"],
    ["render", "%s of %d", "%d: %s", "placeholders"],
    ["render", "%s of %s", "%s", "placeholders"],
    ["render", "%s of %s", "%1$s %1$s", "placeholders"],
    ["printf", "%s of %s\\n", "%s, %s\\n"],
    ["printf", "%s of %s", "%2$s %1$s", "placeholders"],
    ["printf", "%s\\n", "%s", "placeholders"],
    ["printf", "all", "100 %", "placeholders"],
    ["none", "by default %", "% sonst"],
    ["render", "search: ", "Suche:", "spacing"],
    ["render", "a\tb", "a b", "spacing"],
  ];
  for (const [formatter, text, translation, kind] of cases) {
    assert.equal(flawsOf(catalogOf([[text, translation]]), messagesOf([text], formatter))[0]?.kind, kind, translation);
  }
});

Deno.test("a fuzzy entry is not used, and an update keeps it with its comment", () => {
  const source = '# unsure\n#, fuzzy\nmsgid "a"\nmsgstr "b"\n\nmsgid "gone"\nmsgstr "c"\n';
  const updated = withMessages(parseCatalog("xx", source), messagesOf(["a"]));
  assert.equal(translationsOf(updated).size, 0);
  assert.match(printCatalog(updated), /# unsure\n#: a.ts\n#, fuzzy\nmsgid "a"\nmsgstr "b"\n$/);
});

Deno.test("a byte-order mark and CRLF read as the clean file, and other encodings are refused", () => {
  const source = printCatalog(catalogOf([["two\nlines", "zwei\nZeilen ä"]]));
  const read = parseCatalog("xx", decodeCatalog(Buffer.from("\ufeff" + source.replaceAll("\n", "\r\n"))));
  assert.deepEqual([...translationsOf(read)], [["two\nlines", "zwei\nZeilen ä"]]);
  for (const encoding of ["latin1", "utf16le"] as const) {
    assert.throws(() => decodeCatalog(Buffer.from(source, encoding)), /not UTF-8/);
  }
});

Deno.test("any text survives being written to a PO file", () => {
  const text = fc.string({ unit: fc.constantFrom(..."an \"'\\\n\t%#ä文"), minLength: 1 });
  fc.assert(
    fc.property(text, text, (original, translation) => {
      const read = parseCatalog("xx", printCatalog(catalogOf([[original, translation]])));
      assert.deepEqual([...translationsOf(read)], [[original, translation]]);
    }),
    { seed: 1 },
  );
});

Deno.test("messages are found in TypeScript, nested too, and must be literals", () => {
  const found = (source: string) => [...usesInTypeScript(source, "a.ts")].map(({ text }) => text);
  assert.deepEqual(found('// msg("no")\nconst a: A = msg(\n"one\\n%s", msg(\'"two"\'));'), ["one\n%s", '"two"']);
  assert.throws(() => found('msg(a ? "b" : "c")'), /a\.ts: .* string literal/);
});

Deno.test("messages are found in fish scripts", () => {
  const source = `function f -d 'Public'; echo "$(_ 'it\\'s')" (N_ later) _ no; end # (_ no)
    function __f -d Private; end`;
  assert.deepEqual([...usesInFish(source, "f.fish")].map(({ text }) => text), ["Public", "it's", "later"]);
});
