import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { exists, filesUnder, ROOT } from "../../tools/files.ts";
import { INPUT_FUNCTION_NAMES } from "../../src/editor/bindings/function-names.ts";
import { embeddedFunctionNames, embeddedText } from "../../src/embedded/index.ts";
import { FUNCTIONS } from "../../src/builtins/math/functions.ts";
import { CONTENTS, findCommand, findTopic, linkTarget, sectionsOf, topicName } from "../../src/help/pages.ts";
import { FEATURES } from "../../src/interp/state/features.ts";
import type { Options } from "../../src/interp/builtin/options.ts";
import { publicBuiltinNames } from "../../src/interp/builtin/call.ts";
import { BUILTINS } from "../../src/startup/builtin-table.ts";
import { SHELL_OPTIONS } from "../../src/startup/invocation.ts";
import { DOCS, examplesOf, linksOf, PAGES } from "./manual.ts";

/** Options without a line of help are kept only for old scripts. */
function spellings(options?: Options): string[] {
  return Object.entries(options?.table ?? {}).filter(([, { help }]) => help).flatMap((
    [key, { short = "", long = [key] }],
  ) => [...[...short].map((letter) => `-${letter}`), ...long.map((name) => `--${name}`)]);
}

/** The options in a function's own argparse call. `X-name` is how a private one is written. */
function parsedBy(source: string): string[] {
  const call = /^ {4}argparse (.*?) -- /ms.exec(source.split(/^end$/m)[0])?.[1] ?? "";
  return [...call.matchAll(/(?<=^|[\s'])(?:([a-zA-Z])(?:\/|(?=[\s=]|$)))?([a-z][a-z-]+)?(?=[\s=']|$)/g)]
    .flatMap(([, short, long]) => long === "help" ? [] : [short && `-${short}`, long && `--${long}`])
    .filter(Boolean);
}

function absentFrom(text: string, words: Iterable<string>): string[] {
  const present = new Set(text.match(/[\w-]+/g));
  return [...words].filter((word) => !present.has(word));
}

async function undocumented(name: string, words: string[]): Promise<string[]> {
  const topic = await findCommand(name);
  // These two take the sandbox's flags, and refer to shoal's page for them.
  const shared = ["begin", "confine"].includes(name) ? PAGES.get("commands/shoal") : "";
  return topic ? absentFrom(`${PAGES.get(topic.page)} ${shared}`, words).map((word) => `${name} ${word}`) : [name];
}

Deno.test("every builtin and program has a page that names its subcommands and options", async () => {
  const missing = await undocumented("shoal", spellings(SHELL_OPTIONS));
  for (const name of publicBuiltinNames(BUILTINS)) {
    const entry = BUILTINS.get(name)!;
    const { options, subcommands = {} } = typeof entry === "function" ? (await entry()).builtin : entry;
    const below = Object.entries(subcommands).flatMap(([word, { options }]) => [word, ...spellings(options)]);
    missing.push(...await undocumented(name, [...spellings(options), ...below]));
  }
  assert.deepEqual(missing, []);
});

Deno.test("every public function has a page that names its options", async () => {
  assert.deepEqual(parsedBy((await embeddedText("functions", "funcsave"))!), ["-q", "--quiet", "-d", "--directory"]);
  const missing = [];
  for (const name of embeddedFunctionNames().filter((name) => !name.startsWith("_") && !BUILTINS.has(name))) {
    missing.push(...await undocumented(name, parsedBy((await embeddedText("functions", name))!)));
  }
  assert.deepEqual(missing, []);
});

Deno.test("every input function, math function and feature flag is described", () => {
  assert.deepEqual(absentFrom(PAGES.get("commands/bind")!, INPUT_FUNCTION_NAMES), []);
  assert.deepEqual(absentFrom(PAGES.get("commands/math")!, FUNCTIONS.keys()), []);
  assert.deepEqual(absentFrom(PAGES.get("language")!, FEATURES.map(({ name }) => name)), []);
});

Deno.test("a command's page has a one-line summary, a synopsis and an example", () => {
  for (const [page, text] of PAGES) {
    if (!page.startsWith("commands/")) continue;
    assert.match(text, /^# `\S+`\n\n.+\.\n\n```text\n/, page);
    assert.notEqual(examplesOf(page).length, 0, page);
  }
});

Deno.test("the contents lead to every page, and help finds each by the name that it shows", async () => {
  const linked = new Set(linksOf(CONTENTS).map((href) => linkTarget(CONTENTS, href)?.page));
  assert.deepEqual([...PAGES.keys()].filter((page) => page !== CONTENTS && !linked.has(page)), []);
  for (const page of PAGES.keys()) assert.equal((await findTopic(topicName({ page })))?.page, page);
});

Deno.test("every link leads somewhere", async () => {
  const broken = [];
  for (const page of PAGES.keys()) {
    for (const href of linksOf(page).filter((href) => !/^\w+:/.test(href))) {
      const target = linkTarget(page, href);
      const isSound = target
        ? (await sectionsOf(target.page)).some(({ anchor }) => !target.anchor || anchor === target.anchor)
        : exists(join(DOCS, dirname(page), href.split("#")[0]));
      if (!isSound) broken.push(`${page}: ${href}`);
    }
  }
  assert.deepEqual(broken, []);
});

Deno.test("every topic that a message or a page names exists", async () => {
  const sources = ["src", "functions"].flatMap((folder) =>
    filesUnder(join(ROOT, folder)).map((file) => Deno.readTextFileSync(join(ROOT, folder, file)))
  );
  const named = [...sources, ...PAGES.values()].flatMap((text) => [
    ...text.matchAll(/(?<=`help )[a-z][\w#/-]*(?=`)|(?<=")language#[\w-]+/g),
  ]).map(([topic]) => topic);
  assert(named.includes("cmds/psub"));
  for (const name of new Set(named)) {
    const topic = await findTopic(name);
    assert(
      topic && (await sectionsOf(topic.page)).some(({ anchor }) => !topic.anchor || anchor === topic.anchor),
      name,
    );
  }
});
