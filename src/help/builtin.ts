// help: the manual, in the terminal.
import { msg } from "../i18n/message.ts";
import type { Builtin, Call } from "../interp/builtin/call.ts";
import { declareOptions } from "../interp/builtin/options.ts";
import { STATUS } from "../interp/state/status.ts";
import { type Screen, showPaged } from "./pager.ts";
import { blocksOf, CONTENTS, findCommand, findTopic, type Topic, topicName } from "./pages.ts";
import { Renderer } from "./render.ts";
import { listCommands, listTopics, searchTopics } from "./search.ts";

const options = declareOptions({
  search: { short: "s", help: "List the sections that hold these words" },
  list: { short: "l", help: "List the topics" },
  query: { short: "q", help: "Test whether there is such a topic" },
  command: { short: "c", help: "Look only among the pages of commands" },
});

const PLAIN_WIDTH = 80;
const WIDEST = 100;
const NARROWEST = 20;

export const builtin: Builtin = {
  summary: "Show the manual",
  options,
  async run(call) {
    const { flags, operands } = call.parse(options);
    if (flags.search) return await search(call, operands);
    if (flags.list) {
      for (const entry of await (flags.command ? listCommands() : listTopics(operands[0] ?? ""))) {
        call.print(entry.join("\t"));
      }
      return STATUS.ok;
    }
    const wanted = operands.join("-");
    const topic = operands.length === 0 ? { page: CONTENTS } : await (flags.command ? findCommand : findTopic)(wanted);
    if (flags.query) return Number(!topic);
    if (!topic) {
      return call.fail(msg("no topic '%s'. Try `help --search WORD`, or `man` for a program", operands.join(" ")));
    }
    await show(call, topic);
    return STATUS.ok;
  },
};

/** Undefined unless the output goes to a terminal that can do more than print. */
function screenOf({ out, task }: Call): Screen | undefined {
  if (!out.isTerminal || task.text("TERM") === "dumb") return undefined;
  return out.descriptor?.terminal()?.size() ?? { columns: PLAIN_WIDTH, rows: 24 };
}

async function show(call: Call, topic: Topic): Promise<void> {
  const screen = screenOf(call);
  const width = Math.max(NARROWEST, Math.min(WIDEST, screen?.columns ?? PLAIN_WIDTH));
  const highlighter = screen && !call.task.text("NO_COLOR") ? await import("../highlight/colorize.ts") : undefined;
  const colorize = highlighter && ((code: string) => highlighter.colorize(call.task, code));
  const lines = new Renderer({ page: topic.page, colorize }).blocks(await blocksOf(topic), width);
  if (topic.anchor) lines.push("", call.translate(msg("For the whole page: help %s", topicName({ page: topic.page }))));
  await showPaged(call, lines, screen);
}

async function search(call: Call, words: readonly string[]): Promise<number> {
  if (words.length === 0) return call.misuse(msg("expected a word to search for"));
  const found = await searchTopics(words);
  const width = Math.max(...found.map(([topic]) => topic.length));
  await showPaged(call, found.map(([topic, title]) => `${topic.padEnd(width)}  ${title}`), screenOf(call));
  return Number(found.length === 0);
}
