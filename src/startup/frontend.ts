// Answers the interpreter's requests from the editor, the highlighter and the history, loading each on first use.
import type { Frontend } from "../interp/runtime/frontend.ts";
import type { Shell } from "../interp/runtime/shell.ts";

export function createFrontend(shell: () => Shell): Frontend {
  const editor = () => import("../editor/index.ts");
  const openHistory = async () => void (await import("../builtins/history/sessions.ts")).historiesOf(shell());
  return {
    readLine: async (task, request) => (await editor()).readLine(task, request),
    breakpoint: async (task) => (await editor()).breakpoint(task),
    sourceTerminal: async (task) => (await editor()).sourceTerminal(task),
    colorize: async (task, source) => (await import("../highlight/colorize.ts")).colorize(task, source),
    loadBindings: async (task) => (await editor()).loadBindings(task),
    loadHistory: () => shell().parts.histories ? undefined : openHistory(),
    history: (task, most) => shell().parts.histories?.current(task).commands(most) ?? [],
    killRing: () => [...shell().parts.editorSession?.killRing.entries ?? []],
    interrupt: () => shell().parts.commandLine?.interrupt() ?? false,
    wake: () => shell().parts.commandLine?.editor?.wake(),
    releaseTerminal: () => shell().parts.editorSession?.releaseTerminal(),
  };
}
