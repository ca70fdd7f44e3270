// The start of a subshell in its own process. `interp/compile/subshell-process.ts` is the other end.
import { type Descriptors, type Host, HostError } from "../host/host.ts";
import { msg } from "../i18n/message.ts";
import { compileOwnBody } from "../interp/compile/begin.ts";
import { compileBlock } from "../interp/compile/blocks.ts";
import { runGuarded } from "../interp/compile/command-line.ts";
import { findStatement, restoreSnapshot } from "../interp/compile/snapshot.ts";
import { catching } from "../interp/compile/strict.ts";
import type { Handover } from "../interp/compile/subshell-process.ts";
import { resolveCommand, runInShell } from "../interp/execute/dispatch.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { FLOW, type Task } from "../interp/runtime/task.ts";
import { loadCatalogs } from "../interp/runtime/translator.ts";
import type { Command, Statement } from "../syntax/tree.ts";
import { openUniversalStore } from "../store/universal.ts";
import { storePlaces } from "./configuration.ts";
import { handleSignals } from "./process.ts";

export interface Resumption extends Handover {
  readonly environment: ReadonlyMap<string, string>;
  /** Without the one that the snapshot came through. */
  readonly descriptors: Descriptors;
}

/** @param descriptor The value of `--resume`. */
export function receive(host: Host, descriptor: string): Resumption {
  const number = Number(descriptor), inherited = host.inherited();
  const text = new TextDecoder().decode(host.readInherited(number));
  if (!text.startsWith('{"snapshot":')) {
    throw HostError.saying("EINVAL", msg("--resume is for Shoal's own use, and was sent no state"));
  }
  const handover: Handover = JSON.parse(text);
  const pairs = handover.snapshot.environment.map((entry) => {
    const equals = entry.indexOf("=");
    return [entry.slice(0, equals), entry.slice(equals + 1)] as const;
  });
  const descriptors = new Map([...inherited].filter(([other]) => other !== number));
  return { ...handover, environment: new Map(pairs), descriptors };
}

/** Gives the exit status. Call `finishShell` afterwards. */
export async function resume(shell: Shell, handover: Handover, isConfined: boolean): Promise<number> {
  const { main } = shell, { snapshot } = handover;
  handleSignals(shell, "subshell");
  restoreSnapshot(shell, snapshot, isConfined);
  if (snapshot.universals && !isConfined) shell.variables.universal = await openUniversalStore(storePlaces(shell));
  await loadCatalogs(main);
  await runGuarded(main, () => perform(main, handover));
  main.flow = FLOW.normal;
  return main.status;
}

async function perform(task: Task, { work, redirected }: Handover): Promise<void> {
  if ("name" in work) {
    const target = await resolveCommand(task, work.name, undefined);
    if (target?.kind === "builtin") return runInShell(task, target, work.name, [...work.args], redirected);
    return void await task.call(work.name, work.args);
  }
  const { shell } = task,
    { source, nesting } = task.site!,
    context = { shell, source, nesting, isStrict: work.isStrict };
  const statement = findStatement(shell, task.site!, work.block) as Exclude<Statement, Command>;
  return (statement.kind === "block" ? compileOwnBody(statement, context) : catching(compileBlock(statement, context)))(
    task,
  );
}
