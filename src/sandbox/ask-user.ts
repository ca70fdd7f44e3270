// --ask: the questions as the user sees them on the terminal.
import type { Console } from "../host/supervision.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import { liesWithin } from "../text/paths.ts";
import type { Answer, Question } from "./asking.ts";
import type { Ending } from "./ending.ts";
import { asText, atPlace, describeAction, flagFor } from "./explanation.ts";

function describeScope({ permission, scope }: Question): Message {
  if (permission === "run") return msg("this program");
  return permission === "net" ? msg("'%s'", asText(scope)) : msg("all in '%s'", asText(scope));
}

/** Whether an earlier yes is needless now that the later question's scope is allowed. */
function isWithin(earlier: Question, { permission, scope }: Question): boolean {
  return earlier.permission === permission && liesWithin(earlier.scope, scope);
}

export class UserAsker {
  /** Set once there is a shell and a terminal. Until then, and without them, the answer is no. */
  #place: { readonly shell: Shell; readonly console: Console; readonly ending: Ending } | undefined;
  /** A script cannot read the screen, so it cannot put this in a question of its own making. */
  readonly #mark = crypto.randomUUID().slice(0, 4);
  readonly #refused = new Set<string>();
  #allowed: Question[] = [];

  begin(shell: Shell, console: Console | undefined, ending: Ending): void {
    if (!console) return;
    const { name } = shell.options;
    this.#place = { shell, console, ending };
    console.write(
      shell.main.translate(msg("%s: the sandbox's own questions begin with [%s]", name, this.#mark)) + "\n",
    );
    shell.scheduler.atExit(() => {
      const flags = [...new Set(this.#allowed.splice(0).map(flagFor))].join(" ");
      if (flags) shell.warn(msg("%s: these flags grant what you allowed: %s", name, flags));
    });
  }

  /** Programs try again, so a no holds for the rest of the run. */
  readonly ask = (question: Question): Answer => {
    const { permission, target, scope } = question, key = `${permission} ${target}`;
    if (!this.#place || this.#refused.has(key)) return false;
    const { shell, console, ending } = this.#place;
    const wish = msg("%s asks for %s", asText(question.program ?? shell.options.name), describeAction(question));
    const lines = [
      msg("[%s] %s", this.#mark, atPlace(question, shell.options.isInteractive, wish)),
      msg("Allow? y: once, a: %s from now on, n: no [y/a/n]", describeScope(question)),
    ];
    const answer = console.ask(lines.map((line) => shell.main.translate(line)).join("\n"), "yan", ending.deadline);
    ending.checkTime();
    if (answer === "n") this.#refused.add(key);
    if (answer === "a") this.#allowed = this.#allowed.filter((each) => !isWithin(each, question));
    if (answer === "y" || answer === "a") this.#allowed.push({ ...question, target: answer === "a" ? scope : target });
    return answer === "a" ? "always" : answer === "y";
  };
}
