// Answers the interpreter's requests from the editor, the highlighter and the history, loading each on first use.
import type { Frontend } from "../interp/runtime/frontend.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import type { Parts } from "./parts.ts";

export function createFrontend(shell: () => Shell, parts: Parts): Frontend {
  const editor = () => import("../editor/index.ts");
  const openHistory = async () => void (await import("../builtins/history/sessions.ts")).historiesOf(shell());
  return {
    readLine: async (task, request) => (await editor()).readLine(task, request),
    breakpoint: async (task) => (await editor()).breakpoint(task),
    sourceTerminal: async (task) => (await editor()).sourceTerminal(task),
    colorize: async (task, source) => (await import("../highlight/colorize.ts")).colorize(task, source),
    loadHistory: () => parts.histories ? undefined : openHistory(),
    history: (task, most) => parts.histories?.current(task).commands(most) ?? [],
    killRing: () => [...parts.editorSession?.killRing.entries ?? []],
    interrupt: () => parts.commandLine?.interrupt() ?? false,
    wake: () => parts.commandLine?.editor?.wake(),
    releaseTerminal: () => parts.editorSession?.releaseTerminal(),
  };
}
