import { type Message, msg } from "../i18n/message.ts";
import { variableNameEnd } from "./escape.ts";
import { DOCUMENT_QUOTE } from "./here-document.ts";

/** Explains a `$` without a name, with the fish spelling of what other shells mean by it. */
export function dollarProblem(
  source: string,
  dollar: number,
  end: number,
  quote: string,
): { at: number; message: Message } {
  const at = dollar + 1;
  const quoted = quote !== "";
  const next = at < end ? String.fromCodePoint(source.codePointAt(at)!) : "";
  const missing = msg("Expected a variable name after this $.");
  if (quote === DOCUMENT_QUOTE && /[\s]/.test(next)) return { at: dollar, message: missing };
  if (next === "" || next === '"' || (next === "'" && !quoted) || (next === "$" && source[at + 1] === "(")) {
    return { at: dollar, message: missing };
  }
  if (next === "?") return { at, message: msg("$? is not the exit status. In fish, please use $status.") };
  if (next === "#") return { at, message: msg("$# is not supported. In fish, please use 'count $argv'.") };
  if (next === "$") return { at, message: msg("$$ is not the pid. In fish, please use $fish_pid.") };
  if (next === "@" || next === "*") {
    return { at, message: msg("$%s is not supported. In fish, please use $argv.", next) };
  }
  if (next === "{") {
    const nameEnd = variableNameEnd(source, at + 1, end);
    const name = source.slice(at + 1, nameEnd);
    if (name !== "" && source[nameEnd] === "}") {
      const spelling = quoted ? `"$${name}"` : `{$${name}}`;
      return { at, message: msg("Variables cannot be bracketed. In fish, please use %s.", spelling) };
    }
  }
  if (!quoted && (next === "}" || next === ",")) return { at, message: missing };
  return { at, message: msg("$%s is not a valid variable in fish.", next) };
}
