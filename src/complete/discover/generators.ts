// Loads the completions that a known tool prints for fish.
import { findProgram } from "../../interp/runtime/programs.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { parse } from "../../syntax/parser.ts";
import { decode } from "../../text/bytes.ts";
import { type Rule, rulesOf } from "../rules.ts";
import { cacheOf } from "./cache.ts";
import { GENERATOR_NEEDS, GENERATORS } from "./known-tools.ts";
import { PROGRAM_LIFETIME } from "./sources.ts";
import type { Program } from "./walk.ts";

const MOST_BYTES = 8 << 20;
/** Parsing cannot be interrupted, so long output is cut into parts of about this size. */
const PART_LENGTH = 16_000;

export class GeneratedCompletions {
  private readonly loads = new Map<string, { parts: readonly string[]; added: Promise<readonly Rule[]> }>();

  /** False if the program has no generator, or this version of it has none. */
  async load(task: Task, { name, path, isOnPath }: Program): Promise<boolean> {
    const args = GENERATORS.get(name)?.split(" ");
    const helper = GENERATOR_NEEDS.get(name);
    if (!args || !isOnPath || helper && !findProgram(task, helper)) return false;
    const parts = await cacheOf(task).get<readonly string[]>(task, path, "generator", async () => {
      const { ask } = await import("./run.ts");
      const answer = await ask(task, { path, args, confinement: "preferred", outputs: [1], mostBytes: MOST_BYTES });
      return answer &&
        { value: answer.status === 0 ? await cut(task, decode(answer.output)) : [], lifetime: PROGRAM_LIFETIME };
    });
    if (!parts?.length) return false;
    const earlier = this.loads.get(name);
    if (earlier?.parts !== parts) this.loads.set(name, { parts, added: replace(task, name, parts, earlier?.added) });
    // A cancelled task stops waiting, but the code runs to its end.
    const { added } = this.loads.get(name)!;
    await task.interrupt.race((done) => added.then(done, done));
    return true;
  }
}

/** Parts that each parse. None if the text is not fish code that defines completions. */
async function cut(task: Task, output: string): Promise<string[]> {
  // Some begin by erasing the command's rules, which would take the shipped ones and the user's.
  const code = output.replace(/^complete (?:-c \S+ (?:-e|--erase)|(?:-e|--erase) -c \S+)$/gm, "");
  if (!/^\s*complete |\| *source$/m.test(code)) return [];
  const parses = (text: string) => parse(text, task.shell.features.syntax).problems.length === 0;
  const parts: string[] = [];
  let start = 0;
  for (let end; (end = code.indexOf("\ncomplete ", start + PART_LENGTH)) >= 0; start = end) {
    // A cut inside a block or a string does not parse, and the rest then stays whole.
    if (!parses(code.slice(start, end))) break;
    parts.push(code.slice(start, end));
    await task.yieldIfDue();
  }
  return parses(code.slice(start)) ? [...parts, code.slice(start)] : [];
}

/** Takes back the rules of an earlier version, and gives those of this one. */
async function replace(
  from: Task,
  name: string,
  parts: readonly string[],
  earlier?: Promise<readonly Rule[]>,
): Promise<Rule[]> {
  const task = from.shell.internalTask();
  const store = rulesOf(task.shell);
  store.remove(name, new Set(await earlier));
  const others = new Set(store.find(name, undefined));
  for (const part of parts) {
    await task.run(part, { file: `generated:${name}.fish` });
    await task.yieldIfDue();
  }
  return store.find(name, undefined).filter((rule) => !others.has(rule));
}
