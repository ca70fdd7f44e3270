// The manual's pages, and the names that lead to them.
import { Lexer, type Token } from "npm:marked@16.4.1";
import { embeddedNames, embeddedText } from "../embedded/index.ts";

export const CONTENTS = "README";
const COMMANDS = "commands/";

/** A page, by its path below docs/ without the extension, and perhaps one section of it. */
export interface Topic {
  readonly page: string;
  readonly anchor?: string;
}

export interface Section {
  readonly anchor: string;
  readonly title: string;
  readonly depth: number;
  /** The heading, and what follows it up to the next heading of any depth. */
  readonly blocks: Token[];
}

/** Commands that share another's page. */
const COMMAND_ALIASES: ReadonlyMap<string, string> = new Map([
  [".", "source"],
  [":", "true"],
  ["[", "test"],
  ["!", "not"],
  ["{", "begin"],
  ["fish", "shoal"],
]);

/** Guides whose own names would be obscure, or are taken by a command. */
const GUIDE_NAMES: ReadonlyMap<string, string> = new Map([[CONTENTS, "index"], ["fish_config", "themes"]]);

/** The names that fish's messages and users know, where ours differ. */
const TOPIC_ALIASES: ReadonlyMap<string, string> = new Map([
  ...[...GUIDE_NAMES].map(([page, name]) => [name, page] as const),
  ["commands", `${CONTENTS}#commands`],
  ["fish_for_bash_users", "from-bash"],
  ["bash", "from-bash"],
  ["syntax", "language"],
  ["prompt", "interactive#the-prompt"],
  ["language#wildcards-globbing", "language#wildcards"],
  ["language#shell-variable-and-function-names", "language#names"],
]);

export function pageNames(): Promise<string[]> {
  return embeddedNames("docs");
}

export function isCommandPage(page: string): boolean {
  return page.startsWith(COMMANDS);
}

/** The shortest word that `help` takes for a topic. */
export function topicName({ page, anchor }: Topic): string {
  const name = isCommandPage(page) ? page.slice(COMMANDS.length) : GUIDE_NAMES.get(page) ?? page;
  return anchor ? `${name}#${anchor}` : name;
}

/** As GitHub makes it, so that one link serves both there and here. */
function anchorOf(title: string): string {
  return title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
}

export async function sectionsOf(page: string): Promise<Section[]> {
  const sections: Section[] = [];
  for (const block of Lexer.lex(await embeddedText("docs", page) ?? "")) {
    if (block.type === "heading") {
      const title = block.text.replaceAll("`", "");
      sections.push({ anchor: anchorOf(title), title, depth: block.depth, blocks: [] });
    }
    sections.at(-1)?.blocks.push(block);
  }
  return sections;
}

/** The whole page, or the one section with those below it. */
export async function blocksOf({ page, anchor }: Topic): Promise<Token[]> {
  const sections = await sectionsOf(page);
  if (!anchor) return sections.flatMap((section) => section.blocks);
  const from = sections.findIndex((section) => section.anchor === anchor);
  const to = sections.findIndex((section, at) => at > from && section.depth <= sections[from].depth);
  return sections.slice(from, to < 0 ? undefined : to).flatMap((section) => section.blocks);
}

async function hasSection(page: string, anchor: string): Promise<boolean> {
  return (await sectionsOf(page)).some((section) => section.anchor === anchor);
}

/** The page of a builtin, shipped function or program; `string-match` is a section of `string`. */
export async function findCommand(name: string): Promise<Topic | undefined> {
  const pages = await pageNames();
  const page = COMMANDS + (COMMAND_ALIASES.get(name) ?? name);
  if (pages.includes(page)) return { page };
  const [, command, anchor] = /^(\w+)-(.+)$/.exec(name) ?? [];
  const parent = COMMANDS + command;
  return pages.includes(parent) && await hasSection(parent, anchor) ? { page: parent, anchor } : undefined;
}

async function findPage(name: string): Promise<Topic | undefined> {
  const [page, anchor] = (TOPIC_ALIASES.get(name) ?? name).split("#");
  return await findCommand(name.replace(/^(cmds|commands)\//, "")) ??
    ((await pageNames()).includes(page) ? { page, anchor } : undefined);
}

/** Takes a command, a guide, `PAGE#SECTION`, or a section of the two main guides on its own. */
export async function findTopic(wanted: string): Promise<Topic | undefined> {
  const [name, anchor] = wanted.split(/#(.*)/);
  const topic = await findPage(TOPIC_ALIASES.has(wanted) ? wanted : name);
  if (topic && (!anchor || topic.anchor)) return topic;
  const section = anchorOf(topic ? anchor : wanted);
  for (const page of topic ? [topic.page] : ["language", "interactive"]) {
    if (await hasSection(page, section)) return { page, anchor: section };
  }
}

/** Where a link on a page leads, if that is within the manual. */
export function linkTarget(page: string, href: string): Topic | undefined {
  const url = new URL(href, `manual://docs/docs/${page}.md`);
  const path = url.protocol === "manual:" && /^\/docs\/(.*)\.md$/.exec(url.pathname);
  return path ? { page: path[1], anchor: url.hash.slice(1) || undefined } : undefined;
}
