// Turns what is not granted into a question, and remembers the answers.
import type { Folder } from "../host/host.ts";
import { andThen, type MaybePromise } from "../text/maybe-promise.ts";
import { dirname, liesWithin } from "../text/paths.ts";
import type { Objection } from "./oversight.ts";
import type { ScriptPlace } from "./script-place.ts";

export interface Wish extends Omit<Objection, "obstacle"> {
  /** What `always` would allow: a folder, a host or a program. */
  readonly scope: string;
}

export interface Question extends Wish, ScriptPlace {
  /** Absent if the shell itself asks. */
  readonly program?: string;
}

/** True allows it once, and `always` allows the question's scope from now on. */
export type Answer = boolean | "always";
export type Asker = (question: Question) => MaybePromise<Answer>;

/** Who is asking. One yes covers every use of the target by the same one. */
export interface Petitioner {
  /** A process's id, or a command's place in the script. */
  readonly identity: unknown;
  readonly program?: string;
  /** Ends the yes, so that a command in a loop asks again. */
  readonly usesUp?: boolean;
  place(): ScriptPlace;
}

/** The scope of a question about a file is its folder. */
export function wishForPath(folder: Folder, objection: Objection): Wish {
  const { target } = objection;
  return { ...objection, scope: folder.stat(target)?.kind === "folder" ? target : dirname(target) };
}

/** `jobs` looks there for processor times, and does without. */
const PROCESS_FACTS = /^\/proc\/(uptime$|\d+\/)/;
const MOST_REMEMBERED = 256;

export class Asking {
  /** Tells where the shell is, or why it must not ask now. */
  shell: () => Omit<Petitioner, "usesUp"> | undefined = () => undefined;
  /** Tells which command started a job, unless the job must not ask. */
  placeOfJob: (job: number | undefined) => ScriptPlace | undefined = () => undefined;
  readonly #always: Pick<Question, "permission" | "scope">[] = [];
  readonly #once = new Map<string, { readonly identity: unknown; isUsedUp: boolean }>();
  readonly #lateAnswers = new Map<string, boolean>();
  readonly #pending = new Map<string, Promise<boolean>>();

  /** @param mayWrite False where a write outside the grants must never happen, as in a dry run. */
  constructor(private readonly asker: Asker, private readonly mayWrite = true) {}

  /** Whether an earlier `always` covers it. */
  allows(permission: Question["permission"], target: string, scope = target): boolean {
    return this.#always.some((each) =>
      each.permission === permission &&
      (permission === "read" || permission === "write" ? liesWithin(target, each.scope) : each.scope === scope)
    );
  }

  /** Whether someone has lately been allowed it. The supervisor sees the shell's call after the shell has asked. */
  wasAllowed(permission: Question["permission"], target: string): boolean {
    return this.#once.has(`${permission} ${target}`);
  }

  /** For the shell. A promise means that it should ask again once that has settled, and will then be told at once. */
  askForShell(wish: Wish, usesUp: boolean): boolean | Promise<void> {
    const key = `${wish.permission} ${wish.target}`, late = this.#lateAnswers.get(key), shell = this.shell();
    if (late !== undefined) {
      if (usesUp || !late) this.#lateAnswers.delete(key);
      return late;
    }
    if (!shell || PROCESS_FACTS.test(wish.target)) return this.allows(wish.permission, wish.target, wish.scope);
    const verdict = this.ask(wish, { ...shell, usesUp });
    return verdict instanceof Promise ? verdict.then((answer) => void this.#lateAnswers.set(key, answer)) : verdict;
  }

  ask(wish: Wish, petitioner: Petitioner): MaybePromise<boolean> {
    const { permission, target, verb, scope } = wish, { identity, program, usesUp = false } = petitioner;
    if (permission === "write" && !this.mayWrite) return false;
    if (this.allows(permission, target, scope)) return true;
    const key = `${permission} ${target}`, earlier = this.#once.get(key);
    if (earlier && earlier.identity === identity && !earlier.isUsedUp) {
      earlier.isUsedUp = usesUp;
      return true;
    }
    const note = (answer: Answer): boolean => {
      this.#pending.delete(key);
      if (answer === "always") this.#always.push({ permission, scope });
      if (this.#once.size >= MOST_REMEMBERED) this.#once.delete(this.#once.keys().next().value!);
      if (answer === true) this.#once.set(key, { identity, isUsedUp: usesUp });
      return answer === true || answer === "always";
    };
    const question = { permission, target, verb, scope, ...program && { program }, ...petitioner.place() };
    const verdict = this.#pending.get(key) ?? andThen(this.asker(question), note);
    if (verdict instanceof Promise) this.#pending.set(key, verdict);
    return verdict;
  }
}
