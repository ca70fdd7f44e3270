// Lists of topics: all of them for completion, or those that mention some words.
import { embeddedText } from "../embedded/index.ts";
import { CONTENTS, findTopic, isCommandPage, pageNames, sectionsOf, topicName } from "./pages.ts";

export type Entry = readonly [topic: string, description: string];

/** A command's first paragraph says in a line what it does; a guide has its title. */
async function describe(page: string): Promise<string> {
  const [title, , summary] = (await embeddedText("docs", page))!.split("\n", 3);
  return (isCommandPage(page) ? summary : title).replace(/^# |`|\.$/g, "");
}

export async function listCommands(): Promise<Entry[]> {
  return await listPages((await pageNames()).filter(isCommandPage));
}

function listPages(pages: readonly string[]): Promise<Entry[]> {
  return Promise.all(pages.map(async (page): Promise<Entry> => [topicName({ page }), await describe(page)]));
}

/** Every page; or, once `typed` names a page and has a `#`, that page's sections. */
export async function listTopics(typed: string): Promise<Entry[]> {
  if (!typed.includes("#")) return await listPages(await pageNames());
  const name = typed.split("#")[0];
  const topic = await findTopic(name);
  const sections = topic ? await sectionsOf(topic.page) : [];
  return sections.slice(1).map(({ anchor, title }) => [`${name}#${anchor}`, title]);
}

/** The sections that hold every word, whatever its case. Those with the words in their titles come first. */
export async function searchTopics(words: readonly string[]): Promise<Entry[]> {
  const matches = (text: string) => words.every((word) => text.toLowerCase().includes(word.toLowerCase()));
  const titled: Entry[] = [], others: Entry[] = [];
  for (const page of await pageNames()) {
    if (page === CONTENTS || !matches((await embeddedText("docs", page))!)) continue;
    for (const { anchor, title, depth, blocks } of await sectionsOf(page)) {
      if (!matches(blocks.map((block) => block.raw).join(""))) continue;
      const entry: Entry = depth === 1
        ? [topicName({ page }), await describe(page)]
        : [topicName({ page, anchor }), title];
      (matches(entry.join(" ")) ? titled : others).push(entry);
    }
  }
  return [...titled, ...others];
}
