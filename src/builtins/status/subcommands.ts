import { msg } from "../../i18n/message.ts";
import { type Call, Failure } from "../../interp/builtin/call.ts";
import { FEATURES } from "../../interp/state/features.ts";
import type { JobControlMode } from "../../interp/runtime/jobs/table.ts";
import { lineOf, stackTrace } from "../../interp/runtime/report.ts";
import { framesOf, isInsideBlock } from "../../interp/state/source.ts";
import { STATUS } from "../../interp/state/status.ts";
import { FISH_VERSION, SHOAL_VERSION } from "../../interp/state/version.ts";
import type { MaybePromise } from "../../text/maybe-promise.ts";
import { basename, dirname } from "../../text/paths.ts";

export interface Subcommand {
  readonly summary: string;
  readonly aliases?: readonly string[];
  /** Present, if only empty, where it may be given as an option. */
  readonly short?: string;
  readonly operands?: number | "any";
  readonly run: (call: Call, operands: string[], level: number) => MaybePromise<number>;
}

function question(summary: string, short: string | undefined, holds: (call: Call) => boolean): Subcommand {
  return { summary, short, run: (call) => Number(!holds(call)) };
}

/** Fails where there is no answer. */
function answer(
  summary: string,
  text: (call: Call, level: number) => string | undefined,
  more?: Partial<Subcommand>,
): Subcommand {
  const run: Subcommand["run"] = (call, _, level) => {
    const line = text(call, level);
    call.print(line ?? "");
    return Number(line === undefined);
  };
  return { summary, run, ...more };
}

function isInside(call: Call, kind: string): boolean {
  return framesOf(call.task).some((frame) => frame.kind === kind);
}

function fileOf(call: Call, part: (path: string) => string): string {
  const file = call.task.site?.source.file;
  return file === undefined ? call.translate(msg("Standard input")) : part(file);
}

/** Level 0 is the function that reached a breakpoint, 1 the running one, 2 its caller. */
function functionAt(call: Call, level: number): string {
  const frames = framesOf(call.task);
  const from = level === 0 ? frames.findIndex(({ kind }) => kind === "breakpoint") : 0;
  const visible = from < 0
    ? []
    : frames.slice(from).filter(({ kind }) => kind === "function" || kind === "source" && level === 1);
  const frame = visible[Math.max(level - 1, 0)];
  return frame?.kind === "function" ? frame.name : call.translate(msg("Not a function"));
}

export function jobControlMode(word: string): JobControlMode {
  if (word === "full" || word === "interactive" || word === "none") return word;
  throw new Failure(msg("Invalid job control mode '%s'", word));
}

const embedded = () => import("./embedded-files.ts");

export const SUBCOMMANDS: Readonly<Record<string, Subcommand>> = {
  "is-login": question("Test for a login shell", "l", ({ shell }) => shell.options.isLogin),
  "is-interactive": question("Test for an interactive shell", "i", ({ shell }) => shell.options.isInteractive),
  "is-interactive-read": question(
    "Test whether read is prompting",
    "",
    ({ shell }) => shell.activity.isReadingInteractively,
  ),
  "is-block": question("Test for being inside a block", "b", ({ task }) => isInsideBlock(task)),
  "is-breakpoint": question("Test for being at a breakpoint", undefined, (call) => isInside(call, "breakpoint")),
  "is-command-substitution": question(
    "Test for being inside a substitution",
    "c",
    (call) => isInside(call, "substitution"),
  ),
  "is-full-job-control": question(
    "Test whether all jobs are controlled",
    "",
    ({ shell }) => shell.jobs.mode === "full",
  ),
  "is-interactive-job-control": question(
    "Test whether only interactive jobs are controlled",
    "",
    ({ shell }) => shell.jobs.mode === "interactive",
  ),
  "is-no-job-control": question("Test whether no job is controlled", "", ({ shell }) => shell.jobs.mode === "none"),
  "current-command": answer("Print the running command's name", ({ shell }) => shell.activity.currentCommand),
  "current-commandline": answer("Print the running command line", ({ shell }) => shell.activity.currentCommandLine),
  "filename": answer("Print the running script's path", (call) => fileOf(call, (path) => path), {
    short: "f",
    aliases: ["current-filename"],
  }),
  "basename": answer(
    "Print the file name (without the path) of the currently running script",
    (call) => fileOf(call, basename),
    {
      aliases: ["current-basename"],
    },
  ),
  "dirname": answer("Print the running script's folder", (call) => fileOf(call, dirname), {
    aliases: ["current-dirname"],
  }),
  "fish-path": answer("Print the shell's own path", ({ shell }) => shell.options.executable, { short: "" }),
  "function": answer("Print the running function's name", functionAt, { aliases: ["current-function"] }),
  "line-number": answer("Print the running line's number", ({ task }) => String(task.site ? lineOf(task.site) : 0), {
    short: "n",
    aliases: ["current-line-number", "line"],
  }),
  "host": answer("Print how programs are started: posix or deno", ({ host }) => host.name),
  "terminal": answer("Print the terminal's name", ({ shell }) => shell.parts.terminal?.name ?? ""),
  "terminal-os": answer("Print the terminal's operating system", ({ shell }) => shell.parts.terminal?.os),
  "permissions": answer(
    "Print what the sandbox grants",
    (call) => call.shell.options.permissions?.join("\n") ?? call.translate(msg("No sandbox: everything is permitted")),
  ),
  "build-info": answer(
    "Print what this shell is",
    ({ host }) =>
      `Shoal: ${SHOAL_VERSION}\nVersion: ${FISH_VERSION}\nTarget: ${host.process.os}\nHost: ${host.name}\nFeatures: localize-messages`,
    { aliases: ["buildinfo"] },
  ),
  "features": answer(
    "List the feature flags",
    ({ shell }) =>
      FEATURES.map(({ name, group, description }) =>
        `${name.padEnd(23)} ${shell.features.has(name) ? "on " : "off"} ${group} ${description}`
      ).join("\n"),
  ),
  "test-feature": {
    summary: "Test whether a feature flag is on",
    operands: 1,
    run({ shell }, [wanted]) {
      const feature = FEATURES.find(({ name }) => name === wanted);
      return feature ? Number(!shell.features.has(feature.name)) : STATUS.misuse;
    },
  },
  "test-terminal-feature": {
    summary: "Test what the terminal can do",
    operands: 1,
    run: (call, [feature]) =>
      feature === "scroll-content-up"
        ? Number(!call.shell.parts.terminal?.canScrollContentUp)
        : call.fail(msg("unrecognized feature '%s'", feature), STATUS.misuse),
  },
  "stack-trace": {
    summary: "Print the calls that led here",
    short: "t",
    aliases: ["print-stack-trace"],
    run({ out, task }) {
      out.write(stackTrace(task));
      return STATUS.ok;
    },
  },
  "job-control": {
    summary: "Choose which jobs are controlled",
    short: "j",
    operands: 1,
    run({ shell }, [mode]) {
      shell.jobs.mode = jobControlMode(mode);
      return STATUS.ok;
    },
  },
  "get-file": {
    summary: "Print an embedded file",
    operands: 1,
    run: async (call, [path]) => (await embedded()).printFile(call, path),
  },
  "list-files": {
    summary: "List embedded files",
    operands: "any",
    run: async (call, prefixes) => (await embedded()).listFiles(call, prefixes),
  },
  "language": {
    summary: "Show or choose the language of messages",
    operands: "any",
    run: async (call, operands) => (await import("./language.ts")).language(call, operands),
  },
};
