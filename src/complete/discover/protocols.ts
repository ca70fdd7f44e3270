// Asks a tool what may come next, in the way that its option parser provides. The answer is data.
import { HostError } from "../../host/host.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { closing, openRegular } from "../../store/regular-file.ts";
import { decode } from "../../text/bytes.ts";
import { summarize, type Term } from "../read/usage.ts";
import { ARGCOMPLETE_TOOLS, COBRA_TOOLS, type Protocol } from "./known-tools.ts";
import type { Query } from "./run.ts";
import type { Program } from "./walk.ts";

export interface Reply {
  /** Each is a whole word, or what follows the `=` of an option. */
  readonly terms: readonly Term[];
  readonly noFiles: boolean;
  readonly noSpace?: boolean;
  readonly keepsOrder?: boolean;
}

interface Dialect {
  /** The last of `words` is being typed; the first is the program's name. */
  query(words: readonly string[]): Pick<Query, "args" | "variables" | "outputs">;
  read(lines: string[]): Reply | undefined;
}

const COBRA = { error: 1, noSpace: 2, noFiles: 4, filesByExtension: 8, folders: 16, keepOrder: 32 };

const DIALECTS: Readonly<Record<Protocol, Dialect>> = {
  cobra: {
    query: (words) => ({
      args: ["__complete", ...words.slice(1)],
      variables: { COBRA_ACTIVE_HELP: "0" },
      outputs: [1],
    }),
    read(lines) {
      const last = lines.findLastIndex((line) => /^:\d+$/.test(line));
      if (last < 0) return undefined;
      const directive = Number(lines[last].slice(1));
      if (directive & (COBRA.error | COBRA.filesByExtension | COBRA.folders)) return { terms: [], noFiles: false };
      const terms = lines.slice(0, last).filter((line) => !line.startsWith("_activeHelp_")).flatMap(termOfLine);
      return {
        terms,
        noFiles: terms.length > 0 || (directive & COBRA.noFiles) !== 0,
        noSpace: (directive & COBRA.noSpace) !== 0,
        keepsOrder: (directive & COBRA.keepOrder) !== 0,
      };
    },
  },
  // Its format for zsh is the one that has stayed the same: a kind, a value and a description, on a line each.
  click: {
    query: (words) => ({
      args: [],
      variables: {
        [`_${words[0].replace(/[-.]/g, "_").toUpperCase()}_COMPLETE`]: "zsh_complete",
        COMP_WORDS: posixLine(words),
        COMP_CWORD: String(words.length - 1),
      },
      outputs: [1],
    }),
    read(lines) {
      const terms = lines.flatMap((kind, at) =>
        at % 3 === 0 && kind === "plain" ? term(lines[at + 1], lines[at + 2]?.replace(/^_$/, "")) : []
      );
      return {
        terms,
        noFiles: terms.length > 0 && !lines.some((kind, at) => at % 3 === 0 && /^(?:file|dir)$/.test(kind)),
      };
    },
  },
  argcomplete: {
    query(words) {
      const line = posixLine(words);
      const variables = {
        _ARGCOMPLETE: "1",
        _ARGCOMPLETE_SHELL: "fish",
        _ARGCOMPLETE_IFS: "\n",
        _ARGCOMPLETE_DFS: "\t",
      };
      const position = { COMP_LINE: line, COMP_POINT: String([...line].length), _ARGCOMPLETE_SUPPRESS_SPACE: "1" };
      return { args: [], variables: { ...variables, ...position }, outputs: [8] };
    },
    // It offers options everywhere, and those are known from --help.
    read: (lines) => ({ terms: lines.filter((line) => !line.startsWith("-")).flatMap(termOfLine), noFiles: false }),
  },
};

/** Undefined if the program does not speak the protocol after all. */
export async function askTool(
  task: Task,
  program: Program,
  protocol: Protocol,
  words: readonly string[],
): Promise<Reply | undefined> {
  const { ask } = await import("./run.ts");
  const { query, read } = DIALECTS[protocol];
  const confinement = COBRA_TOOLS.has(program.name) ? "none" : "required";
  const answer = await ask(task, {
    ...query([program.name, ...words]),
    path: program.path,
    confinement,
    inWorkingFolder: true,
  });
  return answer?.status === 0 ? read(decode(answer.output).split("\n")) : undefined;
}

/** A script says so near its start. */
export function usesArgcomplete({ files }: Task, { name, path }: Program): boolean {
  if (ARGCOMPLETE_TOOLS.has(name)) return true;
  try {
    const start = decode(closing(openRegular(files, path, "read"), (file) => file.readAt(0, 1024)));
    return start.startsWith("#!") && start.includes("PYTHON_ARGCOMPLETE_OK");
  } catch (error) {
    if (error instanceof HostError) return false;
    throw error;
  }
}

function posixLine(words: readonly string[]): string {
  return words.map((word) => word.replace(/[^\w@%+=:,./-]/gu, "\\$&")).join(" ");
}

function termOfLine(line: string): Term[] {
  const [name, description] = line.split("\t");
  return term(name, description);
}

function term(name = "", description = ""): Term[] {
  const clean = name.replace(/\p{Cc}/gu, "");
  return clean === "" ? [] : [{ name: clean, description: summarize(description) }];
}
