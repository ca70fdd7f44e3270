// Learns about one command or subcommand, from its --help and from its manual page.
import type { Task } from "../../interp/runtime/task.ts";
import { decode } from "../../text/bytes.ts";
import type { Usage } from "../read/usage.ts";
import { cacheOf } from "./cache.ts";
import { helpArguments, type Protocol } from "./known-tools.ts";
import { readPage } from "./pages.ts";

export interface Help extends Usage {
  /** What the layout shows the program to be made with. */
  readonly protocol?: Protocol;
}

const HOUR = 3600_000;
/** A launcher or a version manager's shim stays the same when the program behind it changes. */
export const PROGRAM_LIFETIME = 24 * HOUR;

/** The readers know English headings, and wide lines part the columns best. */
const PLAIN_OUTPUT = {
  LC_ALL: "C.UTF-8",
  LANGUAGE: "C",
  TERM: "dumb",
  NO_COLOR: "1",
  COLUMNS: "200",
  PAGER: "cat",
  MANPAGER: "cat",
};

export function mayRunHelp(task: Task): boolean {
  return task.text("shoal_help_completion_enabled") !== "0";
}

/** `words` are the program's name and its subcommands. */
export function helpOf(task: Task, path: string, words: readonly string[]): Promise<Help | undefined> {
  return cacheOf(task).get<Help>(task, path, `help ${words.join(" ")}`, async () => {
    const { ask } = await import("./run.ts");
    const args = helpArguments(words);
    const answer = await ask(task, { path, args, variables: PLAIN_OUTPUT, confinement: "required", outputs: [1, 2] });
    if (!answer) return undefined;
    const { readHelp } = await import("../read/help.ts");
    const output = decode(answer.output);
    const usage = await readHelp(output, words, () => task.yieldIfDue());
    // One that ran out of time may only have met a busy machine.
    return {
      value: { ...usage, protocol: protocolOf(output) },
      lifetime: answer.status === undefined ? HOUR : PROGRAM_LIFETIME,
    };
  });
}

function protocolOf(help: string): Protocol | undefined {
  if (/\[command\] --help" for more|--help +help for /.test(help)) return "cobra";
  return /--help +Show this message and exit/.test(help) ? "click" : undefined;
}

export function manualOf(task: Task, path: string, words: readonly string[]): Promise<Usage | undefined> {
  return cacheOf(task).get(task, path, `manual ${words.join(" ")}`, async () => {
    const [{ readManual }, page] = await Promise.all([import("../read/manual.ts"), readPage(task, path)]);
    return page === undefined ? undefined : { value: await readManual(page, words, () => task.yieldIfDue()) };
  });
}
