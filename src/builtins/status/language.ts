// `status language`.
import { chooseLanguages, ENGLISH, TRANSLATED_LANGUAGES } from "../../i18n/languages.ts";
import { type Message, msg } from "../../i18n/message.ts";
import { languagesOf, loadCatalogs } from "../../interp/runtime/translator.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { STATUS } from "../../interp/state/status.ts";
import { escape } from "../../syntax/escape.ts";

const AVAILABLE = [ENGLISH, ...TRANSLATED_LANGUAGES].sort();

export async function language(call: Call, [action, ...names]: readonly string[]): Promise<number> {
  if (action === undefined) show(call);
  else if (action === "list-available") call.print(AVAILABLE.join("\n"));
  else if (action === "set") await choose(call, names);
  else if (action === "unset") call.shell.state.languages = undefined;
  else return call.fail(msg("%s: invalid subcommand", action), STATUS.misuse);
  return STATUS.ok;
}

function show(call: Call): void {
  const languages = [...languagesOf(call.task), ENGLISH].join(" ");
  call.print(call.translate(msg("Active languages (source: %s): %s", sourceOf(call), languages)));
}

function sourceOf({ shell, task }: Call): Message {
  if (shell.state.languages) return msg("`status language set` command");
  const { variable } = chooseLanguages((name) => task.values(name));
  return variable ? msg("%s variable", variable) : msg("default");
}

async function choose(call: Call, names: readonly string[]): Promise<void> {
  const distinct = new Set<string>(), repeated = new Set<string>();
  for (const name of names) (distinct.has(name) ? repeated : distinct).add(name);
  const known = [...distinct].filter((name) => AVAILABLE.includes(name));
  const unknown = [...distinct].filter((name) => !AVAILABLE.includes(name));
  call.shell.state.languages = known.includes(ENGLISH) ? known.slice(0, known.indexOf(ENGLISH)) : known;
  await loadCatalogs(call.task);
  const list = (names: Iterable<string>) => [...names].map((name) => escape(name)).join(" ");
  if (repeated.size > 0) call.warn(msg("Language specifiers appear repeatedly: %s", list(repeated)));
  if (unknown.length > 0) call.warn(msg("No catalogs available for language specifiers: %s", list(unknown)));
}
