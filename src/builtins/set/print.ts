// Listing and describing variables.
import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { invalidVariableName } from "../../interp/state/names.ts";
import { READ_ONLY } from "../../interp/state/special-variables.ts";
import { STATUS } from "../../interp/state/status.ts";
import type { Variable } from "../../store/variable.ts";
import { escape, isVariableName } from "../../syntax/escape.ts";
import { characterCount, sliceCharacters } from "../../text/characters.ts";
import { compareCodePoints } from "../../text/order.ts";
import { parsable } from "../limits.ts";
import { misuse } from "../scope-options.ts";
import { fits, type Request } from "./request.ts";

const SCOPES = ["local", "global", "universal"] as const;
const LONGEST_LISTED = 64, LONGEST_ESCAPED = 65_536, MOST_SHOWN = 100;

export function print(call: Call, request: Request, given: readonly string[]): number {
  const { task, shell: { variables } } = call;
  const find = (name: string) => variables.findIn(task, name, request.scope);
  const all = () =>
    variables.names(task, request.scope).filter((name) => fits(find(name)!, request)).sort(compareCodePoints);
  if (request.action === "keys") return printKeys(call, request, given);
  if (request.action === "json") return printJson(call, request, given.length > 0 ? given : all());
  if (request.action === "show") {
    for (const name of given.length > 0 ? given : all().filter((name) => name !== "history")) {
      show(call, name, request.long);
    }
    return STATUS.ok;
  }
  for (const name of all()) {
    const value = request.action === "names" ? "" : spell(find(name)!, request.long);
    call.print(escape(name) + (value && " " + value));
  }
  return STATUS.ok;
}

/** A list's keys are its indices. */
function printKeys(call: Call, request: Request, names: readonly string[]): number {
  if (names.length !== 1) throw misuse(msg("expected %d arguments; got %d", 1, names.length));
  if (!isVariableName(names[0])) throw misuse(invalidVariableName(names[0]));
  const variable = call.shell.variables.findIn(call.task, names[0], request.scope);
  if (!variable || !fits(variable, request)) return STATUS.failure;
  call.out.writeItems(keysOf(variable));
  return STATUS.ok;
}

function keysOf({ map, length }: Variable): string[] {
  return map ? [...map.keys()] : Array.from({ length }, (_, index) => String(index + 1));
}

function spell({ values, map }: Variable, isLong: boolean): string {
  const quote = (value: string) =>
    !/[\0-\x1f\x7f'\\\udc80-\udcff]/u.test(value) && (values.length > 1 || value.includes(" "))
      ? `'${value}'`
      : value && escape(value);
  const most = isLong ? Infinity : LONGEST_LISTED;
  // What is past the cut need not be escaped.
  const start = (text: string) => isLong ? parsable(text) : sliceCharacters(text, 0, LONGEST_ESCAPED);
  const words = map
    ? map.entries().take(most).map(([key, value]) => `[${escape(start(key))}]=${escape(start(value))}`).toArray()
    : values.slice(0, most).map((value) => quote(start(value)));
  const text = words.join(" ");
  return isLong || characterCount(text) <= LONGEST_LISTED
    ? text
    : sliceCharacters(text, 0, LONGEST_LISTED - 4) + "\u2026";
}

function show(call: Call, name: string, isLong: boolean): void {
  if (name.includes("[")) throw misuse(msg("`set --show` does not allow slices with the var names"));
  if (!isVariableName(name)) throw misuse(invalidVariableName(name));
  const { variables } = call.shell;
  const plainly = (value: string) =>
    escape(parsable(value), { noQuotes: true, keepTilde: true }).replace(
      /\\(\\|[ -/:-@[-`{-~])/g,
      (pair, char) => char === "\\" ? pair : char,
    );
  for (const scope of SCOPES) {
    const variable = variables.findIn(call.task, name, scope);
    if (!variable) continue;
    const { values, exported, isPath, map } = variable;
    const keys = map && [...map.keys()];
    const exporting = exported ? msg("exported") : msg("unexported");
    const kind = map ? msg(" a map") : isPath ? msg(" a path variable") : "";
    const where = { local: msg("local"), global: msg("global"), universal: msg("universal") }[scope];
    const heading = msg("$%s: set in %s scope, %s,%s with %d elements", name, where, exporting, kind, values.length);
    call.print(call.translate(heading) + (READ_ONLY.has(name) ? call.translate(msg(" (read-only)")) : ""));
    const half = MOST_SHOWN / 2;
    values.forEach((value, index) => {
      if (isLong || index < half || index >= values.length - half) {
        call.print(`$${name}[${keys ? plainly(keys[index]) : index + 1}]: |${plainly(value)}|`);
      } else if (index === half) call.print("\u22ef");
    });
  }
  const inherited = variables.inherited.get(name);
  if (inherited !== undefined) {
    call.print(call.translate(msg("$%s: originally inherited as |%s|", name, plainly(inherited))));
  }
}

/** Gives the number of names that are not set. */
function printJson(call: Call, request: Request, names: readonly string[]): number {
  const { task, shell: { variables } } = call;
  const unique = [...new Set(names)];
  const lines = unique.flatMap((name) => {
    if (!isVariableName(name)) throw misuse(invalidVariableName(name));
    const scope = request.scope ?? SCOPES.find((scope) => variables.findIn(task, name, scope));
    const variable = scope && variables.findIn(task, name, scope);
    if (!variable) return [];
    const { values, exported, isPath: path, map } = variable;
    const keys = map && [...map.keys()];
    return `  ${JSON.stringify(name)}: ${JSON.stringify({ keys, values, scope, exported, path })}`;
  });
  call.print(lines.length === 0 ? "{}" : `{\n${lines.join(",\n")}\n}`);
  return Math.min(unique.length - lines.length, 255);
}
