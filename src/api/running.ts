// A run as its caller sees it: a promise of the result, with ways to read the output and to end it.
import { RunError } from "./error.ts";
import { linesOf, textDecoder, withoutLastNewline } from "./lines.ts";
import { Output } from "./output.ts";
import type { Denial, Result, Running } from "./results.ts";
import type { Script } from "./template.ts";
import type { RunOptions } from "./types.ts";

const COMMAND_LENGTH = 300, STDERR_LINES = 10, DENIALS_SHOWN = 10;

/** What the shell knows of a result. */
export type Outcome = Pick<Result, "status" | "timedOut" | "denials">;

/** Joins a caller to the shell that runs its script. */
export class Run<Given extends RunOptions = RunOptions> {
  readonly stdout: Output;
  readonly stderr: Output;
  isKilled = false;
  /** Set while the script runs. */
  onKill = (): void => {};

  /** @param outer A run whose outputs this one writes to. */
  constructor(readonly script: Script, readonly options: Given, outer?: Run) {
    this.stdout = outer?.stdout ?? new Output(options.onStdout, options.maxOutput);
    this.stderr = outer?.stderr ?? new Output(options.onStderr, options.maxOutput);
  }

  kill(): void {
    this.isKilled = true;
    this.stdout.stopHoldingBack();
    this.onKill();
  }

  /** The texts are made on first use, so that large binary output is never decoded. */
  conclude({ status, timedOut, denials }: Outcome): Result {
    const { stdout: out, stderr: err } = this, stdoutBytes = out.bytes(), stderrBytes = err.bytes();
    let stdout: string | undefined, stderr: string | undefined;
    return {
      status,
      get stdout() {
        return stdout ??= out.decode(stdoutBytes);
      },
      get stderr() {
        return stderr ??= err.decode(stderrBytes);
      },
      stdoutBytes,
      stderrBytes,
      denials,
      timedOut,
      truncated: out.isTruncated || err.isTruncated,
    };
  }
}

function describeDenial({ permission, target, program }: Denial): string {
  return `denied: ${permission} ${target}`.trim() + (program === undefined ? "" : ` (${program})`);
}

function failure(run: Run, result: Result, what: string): RunError {
  const whole = run.script.show().trim(), { denials } = result;
  const command = whole.length > COMMAND_LENGTH ? `${whole.slice(0, COMMAND_LENGTH).toWellFormed()}…` : whole;
  const stderr = textDecoder().decode(run.stderr.tail).trimEnd();
  const details = [
    ...stderr === "" ? [] : stderr.split("\n").slice(-STDERR_LINES),
    ...denials.slice(0, DENIALS_SHOWN).map(describeDenial),
    ...denials.length > DENIALS_SHOWN ? [`and ${denials.length - DENIALS_SHOWN} more denials`] : [],
  ];
  return new RunError([`${what}: ${command}`, ...details.map((line) => `  ${line}`)].join("\n"), result);
}

function succeeded<Given extends Result>(run: Run, result: Given): Given {
  if (result.status === 0) return result;
  throw failure(run, result, `${result.timedOut ? "Timed out" : "Failed"} with status ${result.status}`);
}

function withWholeOutput(run: Run, result: Result): Result {
  succeeded(run, result);
  if (run.stdout.isTruncated) throw failure(run, result, "Wrote more than maxOutput allows");
  return result;
}

/**
 * Starts a run. Whatever goes wrong, in `prepare` too, rejects the promise.
 * @param perform Must wait once before it connects the outputs, so that `text` and the like can ask for them.
 */
export function start<Given extends RunOptions>(
  prepare: () => Run<Given>,
  perform: (run: Run<Given>) => Promise<Result>,
): Running {
  let run: Run<Given> | undefined;
  const promise = (async () => {
    const result = await perform(run = prepare());
    return run.options.throws ? succeeded(run, result) : result;
  })();
  const checkIsWhole = (): void => {
    if (run?.stdout.hasEscaped) throw new TypeError("The output has gone elsewhere; ask for it once, and at once");
  };
  const want = (): void => void (run && (run.stdout.isWanted = true));
  const text = async (): Promise<string> => {
    want();
    const result = await promise;
    checkIsWhole();
    return withoutLastNewline(withWholeOutput(run!, result).stdout);
  };
  const json = async () => {
    const source = await text();
    try {
      return JSON.parse(source);
    } catch (error) {
      throw failure(run!, await promise, `Wrote no JSON (${(error as Error).message})`);
    }
  };
  async function* readLines(): AsyncGenerator<string, void> {
    checkIsWhole();
    try {
      if (run) yield* linesOf(run.stdout.stream(promise));
    } finally {
      run?.kill();
      await promise.catch(() => {});
    }
    withWholeOutput(run!, await promise);
  }
  const lines = () => {
    want();
    // The loop that reads them will be told.
    promise.catch(() => {});
    return readLines();
  };
  const methods = Object.entries({ text, json, lines, kill: () => run?.kill() });
  for (const [name, value] of methods) Object.defineProperty(promise, name, { value });
  return promise as Running;
}
