// Faults that grammar allows but that fish finds before it runs anything.
import { msg } from "../i18n/message.ts";
import { isHelpOption } from "./keywords.ts";
import type { ParseContext } from "./context.ts";
import type { Command, Part, Span, Stage } from "./tree.ts";

export function checkCommand(context: ParseContext, command: Command, inLoop: boolean): void {
  const { name, decoration, start, end } = command;
  if (typeof name.value !== "string") {
    const substitution = findSubstitution(name.value);
    if (substitution) {
      const message = msg("command substitutions not allowed in command position. Try var=(your-cmd) $var ...");
      context.report(substitution.start, substitution.end, message);
    } else if (context.source.slice(name.start, name.end) === "$status") {
      context.report(start, end, msg("$status is not valid as a command. See `help language#conditions`"));
    }
  } else if (name.value === "break" || name.value === "continue") {
    const option = command.args[0]?.value;
    if (inLoop || context.features.mayBreak || (typeof option === "string" && isHelpOption(option))) return;
    context.report(start, end, msg("'%s' while not inside of loop", name.value));
  } else if (decoration === "builtin" && context.features.isBuiltin?.(name.value) === false) {
    context.report(start, end, msg("Unknown builtin '%s'", name.value));
  }
}

function findSubstitution(parts: readonly Part[]): Span | undefined {
  for (const part of parts) {
    if (part.kind === "substitution") return part;
    const inner = part.kind === "braces"
      ? part.choices
      : part.kind === "variable"
      ? part.slices.map((slice) => slice.parts)
      : [];
    for (const nested of inner) {
      const found = findSubstitution(nested);
      if (found) return found;
    }
  }
}

export function checkPipeline(context: ParseContext, stages: readonly Stage[]): void {
  stages.forEach(({ statement }, index) => {
    if (statement.kind !== "command") return;
    const { start, end, decoration, name } = statement;
    const word = decoration ?? (index > 0 || name.value === "exec" ? name.value : undefined);
    if (word === "exec" || word === "and" || word === "or") {
      const span = decoration ? statement : name;
      context.report(span.start, span.end, msg("The '%s' command can not be used in a pipeline", String(word)));
    } else if (word === "time") {
      context.report(start, end, msg("The 'time' command may only be at the beginning of a pipeline"));
    }
  });
}

export function reportAfterBackground(context: ParseContext, word: Span, name: string): void {
  const message = msg("The '%s' command can not be used immediately after a backgrounded job", name);
  context.report(word.start, word.end, message);
}
