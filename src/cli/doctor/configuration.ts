// What Shoal took over from fish, and how the configuration fares in it.
import { msg } from "../../i18n/message.ts";
import type { Shell } from "../../interp/runtime/shell.ts";
import { storePlaces } from "../../startup/configuration.ts";
import { historyPath, variablesPath } from "../../store/places.ts";
import { withTilde } from "../../text/paths.ts";
import { errorsOf, type Finding } from "./finding.ts";

const SLOW_MS = 100;
const MOST_LINES = 10;

export function checkImports(shell: Shell): Finding[] {
  const places = storePlaces(shell), { files, configHome, dataHome } = places;
  const short = (path: string) => withTilde(path, shell.main.text("HOME"));
  const pairs = [
    [`${configHome}/fish/fish_variables`, variablesPath(places)],
    [`${dataHome}/fish/fish_history`, historyPath(places, "fish")],
  ];
  const findings = pairs.filter(([theirs]) => files.stat(theirs)).map(([theirs, ours]): Finding => {
    const copy = files.stat(ours);
    if (!copy) return { level: "note", text: msg("%s will be imported when it is first needed", short(theirs)) };
    if (copy.modified >= files.stat(theirs)!.modified) {
      return { level: "ok", text: msg("%s has taken over from %s", short(ours), short(theirs)) };
    }
    const advice = msg(
      "To import it again, close every Shoal and remove %s, losing what only that holds.",
      short(ours),
    );
    return { level: "note", text: msg("fish has changed %s since the import", short(theirs)), details: [advice] };
  });
  return findings.length > 0 ? findings : [{ level: "ok", text: msg("fish has left nothing to import") }];
}

interface Reading {
  readonly file: string;
  readonly errors: string[];
  /** Undefined if the shell never came back from it. */
  milliseconds?: number;
}

/** Reads the configuration in another Shoal, since it may exit or replace the shell. */
export async function checkConfiguration(shell: Shell, fish: string): Promise<Finding[]> {
  const { lines } = await errorsOf(shell, [fish, "--interactive", "--login", "--debug=config", "-c", ""]);
  const readings: Reading[] = [], elsewhere: string[] = [];
  for (const line of lines) {
    const [, before, file, time] = /^(.*)config: (?:sourcing (.*)|took (\d+) ms)$/s.exec(line) ?? [line, line];
    const open = readings.at(-1)?.milliseconds === undefined ? readings.at(-1) : undefined;
    if (before) (open?.errors ?? elsewhere).push(before);
    if (file) readings.push({ file: withTilde(file, shell.main.text("HOME")), errors: [] });
    else if (time && open) open.milliseconds = Number(time);
  }
  const findings = readings.flatMap((reading) => [...judge(reading)]);
  if (elsewhere.length > 0) {
    findings.push({ level: "problem", text: msg("A start prints this:"), details: elsewhere.slice(0, MOST_LINES) });
  }
  const total = readings.reduce((sum, { milliseconds = 0 }) => sum + milliseconds, 0);
  return [{ level: "ok", text: msg("Files read: %d, in %d ms", readings.length, total) }, ...findings];
}

function* judge({ file, errors, milliseconds }: Reading): Generator<Finding> {
  if (errors.length > 0) {
    const details = [...errors.slice(0, MOST_LINES), msg("If fish reads it without a word, please report that.")];
    yield { level: "problem", text: msg("%s prints errors:", file), details };
  }
  if (milliseconds === undefined) {
    yield { level: "note", text: msg("%s ends or replaces the shell, so nothing after it was checked", file) };
  } else if (milliseconds >= SLOW_MS) {
    const details = [msg("To see which commands are slow:"), "shoal --profile-startup=/dev/stdout -ic '' | sort -nk2"];
    yield { level: "note", text: msg("%s takes %d ms", file, milliseconds), details };
  }
}
