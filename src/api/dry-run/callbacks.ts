// The options that are functions, at both ends of a dry run's link.
import type { Descriptor } from "../../host/host.ts";
import type { Command, CommandContext } from "../command-types.ts";
import { commandInput, commandOutput, statusOf } from "../commands.ts";
import type { Options } from "../types.ts";
import { type InnerCalls, Link, type OuterCalls } from "./link.ts";

/** Which callbacks were given. */
export interface Callbacks {
  readonly commands: readonly string[];
  readonly audits: boolean;
}

type Ends = readonly [input: Descriptor, output: Descriptor];

export function callbacksOf({ commands = {}, onAudit }: Options): Callbacks {
  return { commands: Object.keys(commands), audits: onAudit !== undefined };
}

/** In the outer process. */
export function serveCallbacks(options: Options, ends: Ends, onError: (error: unknown) => void): Link<InnerCalls> {
  const running = new Map<number, AbortController>(), answers = new Map<number, Promise<boolean>>();
  let tickets = 0;
  const fail = (error: unknown) => (onError(error), false);
  const calls: OuterCalls = {
    ask(request) {
      try {
        const answer = options.onPermission!(request);
        if (typeof answer !== "object") return answer === true;
        answers.set(++tickets, Promise.resolve(answer).then((given) => given === true, fail));
        return tickets;
      } catch (error) {
        return fail(error);
      }
    },
    answer: (ticket) => answers.get(ticket)!.finally(() => answers.delete(ticket)),
    audit: (entry) => Promise.try(options.onAudit!, entry).then(() => {}, onError),
    async command(id, name, args, cwd, env) {
      const abort = new AbortController();
      const giveUp = (error: unknown): never => {
        abort.abort();
        throw error;
      };
      const stdin = commandInput(() =>
        link.call("read", id).then((text) => text === null ? undefined : Uint8Array.fromBase64(text), giveUp)
      );
      const [stdout, stderr] = (["stdout", "stderr"] as const).map((stream) =>
        commandOutput((bytes) => link.call("write", id, stream, bytes.toBase64()).catch(giveUp))
      );
      running.set(id, abort);
      try {
        const context = { args, cwd, env, stdin, stdout, stderr, signal: abort.signal };
        return statusOf(name, await options.commands![name](context));
      } catch (error) {
        if (!abort.signal.aborted) onError(error);
        return 1;
      } finally {
        running.delete(id);
      }
    },
    abort: (id) => running.get(id)?.abort(),
  };
  const link: Link<InnerCalls> = new Link(...ends, calls);
  link.onClose = () => running.forEach((abort) => abort.abort());
  return link;
}

/** In the inner process: options that call those of the outer one. */
export function distantCallbacks({ commands, audits }: Callbacks, ends: Ends): Options {
  const running = new Map<number, CommandContext & { reader: ReadableStreamDefaultReader<Uint8Array> }>();
  const killer = new AbortController();
  let count = 0;
  const calls: InnerCalls = {
    kill: () => killer.abort(),
    read: async (id) => (await running.get(id)!.reader.read()).value?.toBase64() ?? null,
    write: (id, stream, bytes) => running.get(id)![stream].write(Uint8Array.fromBase64(bytes)),
  };
  const link = new Link<OuterCalls>(...ends, calls);
  // Nobody is left to apply the changes.
  link.onClose = calls.kill;
  const commandFor = (name: string): Command => (context) => {
    const id = count++, { args, cwd, env, stdin, signal } = context;
    running.set(id, { ...context, reader: stdin.getReader() });
    signal.addEventListener("abort", () => link.call("abort", id).catch(() => {}));
    return link.call("command", id, name, args, cwd, env).finally(() => running.delete(id));
  };
  return {
    signal: killer.signal,
    commands: Object.fromEntries(commands.map((name) => [name, commandFor(name)])),
    onAudit: audits ? (entry) => link.call("audit", entry) : undefined,
    onPermission(request) {
      const answer = link.callAtOnce("ask", request) ?? false;
      return typeof answer === "number" ? link.call("answer", answer) : answer;
    },
  };
}
