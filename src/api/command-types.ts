// What a command written in TypeScript is, and what it is given.

/**
 * A command written in TypeScript. It gives its exit status, or nothing for 0. If it throws, the script is ended and
 * the run rejects with that error, which the script never sees.
 *
 * @example
 * ```ts
 * import { type Command, run } from "@shoal/shoal";
 *
 * const shout: Command = async ({ stdin, stdout }) => {
 *   for await (const line of stdin.lines()) await stdout.write(`${line.toUpperCase()}\n`);
 * };
 * console.assert(await run("echo hi | shout", { commands: { shout } }).text() === "HI");
 * ```
 */
export type Command = (context: CommandContext) => number | void | Promise<number | void>;

/**
 * What a `Command` is given.
 *
 * @example
 * ```ts
 * import { type CommandContext, run } from "@shoal/shoal";
 *
 * const where = ({ args, cwd, stdout }: CommandContext) => stdout.write(`${args[0]} ${cwd}`);
 * console.assert(await run("cd /; where in", { commands: { where } }).text() === "in /");
 * ```
 */
export interface CommandContext {
  /** Its arguments, without its name. */
  readonly args: string[];
  /** Its standard input. */
  readonly stdin: CommandInput;
  /** Its standard output. */
  readonly stdout: CommandOutput;
  /** Its standard error. */
  readonly stderr: CommandOutput;
  /** Aborted when the script is ended, or when a write finds that nobody reads any more. */
  readonly signal: AbortSignal;
  /** The script's working folder. */
  readonly cwd: string;
  /** The variables that the script exports. */
  readonly env: Readonly<Record<string, string>>;
}

/** A stream of bytes, which can also be read as UTF-8 text. */
export interface CommandInput extends ReadableStream<Uint8Array> {
  /** All of it, untrimmed. */
  text(): Promise<string>;
  /** Its lines as they come. */
  lines(): AsyncGenerator<string, void>;
}

/** A stream to pipe to, which can also be written directly. */
export interface CommandOutput extends WritableStream<string | Uint8Array> {
  /** Resolves when the reader has room for more, and rejects once `signal` is aborted. */
  write(data: string | Uint8Array): Promise<void>;
}
