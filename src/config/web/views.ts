// What the page may ask to see. Lists share one shape, so that one piece of the page shows them all.
import { historiesOf } from "../../builtins/history/sessions.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { escape } from "../../syntax/escape.ts";
import { parseColor } from "../../terminal/color.ts";
import { isUnsetStyle, parseStyle } from "../../terminal/style.ts";
import { currentColors, withoutMark } from "../follow-theme.ts";
import { findPrompt, previewPrompt, promptNames, type Sample } from "../prompts.ts";
import { sampleLines, STANDARD_COLORS } from "../roles.ts";
import type { Colors } from "../theme-file.ts";
import { findTheme, themeNames } from "../themes.ts";
import { spansOf } from "./spans.ts";

type View = (task: Task, query: URLSearchParams) => unknown;
type Row = readonly string[];

const ROWS_AT_ONCE = 200;

export const VIEWS: ReadonlyMap<string, View> = new Map<string, View>([
  ["colors", colors],
  ["prompts", prompts],
  ["function", functionText],
  ["functions", list(functions)],
  ["variables", list(variables)],
  ["bindings", list(bindings)],
  ["abbreviations", list(abbreviations)],
  ["history", list(history)],
]);

/** Takes from `rows` only as far as the page has scrolled, since a history may be long. */
function list(rows: (task: Task, search: string) => Iterable<Row> | Promise<Iterable<Row>>): View {
  return async (task, query) => {
    const search = (query.get("search") ?? "").toLowerCase();
    let toSkip = Number(query.get("from"));
    const found: Row[] = [];
    for (const row of await rows(task, search)) {
      if (!row.some((cell) => cell.toLowerCase().includes(search)) || toSkip-- > 0) continue;
      if (found.length === ROWS_AT_ONCE) return { rows: found, hasMore: true };
      found.push(row);
    }
    return { rows: found, hasMore: false };
  };
}

async function colors(task: Task): Promise<unknown> {
  const describe = (colors: Colors) =>
    Object.fromEntries(
      [...colors].filter(([, words]) => !isUnsetStyle(words))
        .map(([name, words]) => [name, { words: withoutMark(words), style: parseStyle(words) }]),
    );
  const themes = [];
  for (const name of await themeNames(task)) {
    const theme = await findTheme(task, name);
    for (const variant of theme?.variants ?? []) {
      if (variant.name === "unknown" && theme!.variants.length > 1) continue;
      const background = parseColor(variant.background ?? "");
      themes.push({ title: theme!.title ?? name, shade: variant.name, background, colors: describe(variant.colors) });
    }
  }
  const shade = task.text("fish_terminal_color_theme");
  const current = { title: "Current", shade, colors: describe(currentColors(task)) };
  return { variables: STANDARD_COLORS, sample: sampleLines(), themes: [current, ...themes] };
}

async function prompts(task: Task): Promise<unknown> {
  task.set("COLUMNS", ["72"], { scope: "local", exported: true, silent: true });
  const describe = async (sample?: Sample) => {
    const { left, right } = await previewPrompt(task, sample);
    return { name: sample?.name, summary: sample?.summary, left: spansOf(left), right: spansOf(right) };
  };
  const described = [await describe()];
  for (const name of await promptNames()) described.push(await describe(await findPrompt(name)));
  return described;
}

async function lines(task: Task, script: string): Promise<string[]> {
  return (await task.capture(script)).items;
}

async function functionText(task: Task, query: URLSearchParams): Promise<unknown> {
  const source = (await lines(task, `builtin functions -- ${escape(query.get("name") ?? "")}`)).join("\n");
  return spansOf(await task.shell.frontend.colorize(task, source));
}

function functions(task: Task): Row[] {
  const { functions } = task.shell;
  const isPrivate = (name: string) => Number(name.startsWith("_"));
  return functions.names(task).toSorted().sort((a, b) => isPrivate(a) - isPrivate(b)).map((name) => [name]);
}

function variables(task: Task): Row[] {
  const { variables } = task.shell;
  return variables.names(task).filter((name) => name !== "history").sort().flatMap((name) => {
    const variable = task.variable(name);
    if (!variable) return [];
    const scope = (["local", "global", "universal"] as const).find((scope) => variables.findIn(task, name, scope));
    const value = variable.values.map((item) => escape(item)).join(" ");
    return [[name, value, `${scope}${variable.exported ? ", exported" : ""}`]];
  });
}

async function bindings(task: Task): Promise<Row[]> {
  return [...await lines(task, "builtin bind --user"), ...await lines(task, "builtin bind --preset")].flatMap(
    (line) => {
      const parts = /^bind( --preset)?(?: -M (\w+))?(?: -m (\w+))?(?: --)? ((?:\\.|\S)+) (.*)/s.exec(line);
      if (!parts) return [];
      const [, preset, mode = "default", setsMode, keys, commands] = parts;
      return [[keys, commands, setsMode ? `${mode} → ${setsMode}` : mode, preset ? "preset" : "user"]];
    },
  );
}

async function abbreviations(task: Task): Promise<Row[]> {
  return (await lines(task, "builtin abbr --show")).flatMap((line) => {
    const parts = /^abbr -a(?: (.*?))?? -- ('(?:\\.|[^'])*'|(?:\\.|\S)+) ?(.*)/s.exec(line);
    return parts ? [[parts[2], parts[3], parts[1] ?? ""]] : [];
  });
}

function* history(task: Task): Iterable<Row> {
  for (const { command } of historiesOf(task.shell).current(task).search()) yield [command];
}
