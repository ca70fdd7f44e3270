// What the page may ask to see. Lists share one shape, so that one piece of the page shows them all.
import { historiesOf } from "../../builtins/history/sessions.ts";
import type { Task } from "../../interp/runtime/task.ts";
import { isUnsetStyle, parseStyle } from "../../terminal/style.ts";
import { currentColors, withoutMark } from "../follow-theme.ts";
import { allSamples, hasOwnRightPrompt, previewPrompt } from "../prompts.ts";
import { sampleLines, STANDARD_COLORS } from "../roles.ts";
import type { Colors } from "../theme-file.ts";
import { type Row, sourceOf, withPreviewWidth } from "./inventory.ts";
import { allThemes, currentLook, lookOf } from "./look.ts";
import type { Session } from "./session.ts";
import { spansOf } from "./spans.ts";

type View = (task: Task, session: Session, query: URLSearchParams) => unknown;

const ROWS_AT_ONCE = 200;

export const VIEWS: ReadonlyMap<string, View> = new Map<string, View>([
  ["colors", colors],
  ["look", async (task) => currentLook(task, await allThemes(task))],
  ["prompts", prompts],
  ["function", functionText],
  ["functions", list(functions)],
  ["variables", list(variables)],
  ["bindings", list(bindings)],
  ["abbreviations", list(async (task, session) => new Map(await session.entries(task, "abbreviations")).values())],
  ["history", list(history)],
]);

/** Takes from `rows` only as far as the page has scrolled, since a history may be long. */
function list(rows: (task: Task, session: Session) => Iterable<Row> | Promise<Iterable<Row>>): View {
  return async (task, session, query) => {
    const search = (query.get("search") ?? "").toLowerCase();
    let toSkip = Number(query.get("from"));
    const found: Row["cells"][] = [];
    for (const { cells, plain = "" } of await rows(task, session)) {
      if (![...cells, plain].some((text) => text.toLowerCase().includes(search)) || toSkip-- > 0) continue;
      if (found.length === ROWS_AT_ONCE) return { rows: found, hasMore: true };
      found.push(cells);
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
  const all = await allThemes(task);
  const themes = all.flatMap(({ name, title = name, variants }) =>
    variants.filter((variant) => variant.name !== "unknown" || variants.length === 1)
      .map((variant) => ({ title, shade: variant.name, ...lookOf(variant), colors: describe(variant.colors) }))
  );
  const shade = task.text("fish_terminal_color_theme");
  const current = { title: "Current", shade, ...currentLook(task, all), colors: describe(currentColors(task)) };
  return { variables: STANDARD_COLORS, sample: sampleLines(), themes: [current, ...themes] };
}

async function prompts(task: Task, session: Session): Promise<unknown> {
  const output = new Map(await session.entries(task, "prompts"));
  const described: object[] = [{
    left: spansOf(output.get("fish_prompt")!),
    right: spansOf(output.get("fish_right_prompt")!),
    hasOwnRight: new Map(session.added("prompts")).has("fish_right_prompt") || await hasOwnRightPrompt(task),
  }];
  for (const sample of await allSamples()) {
    const { left, right } = await previewPrompt(withPreviewWidth(task), sample);
    described.push({ name: sample.name, summary: sample.summary, left: spansOf(left), right: spansOf(right) });
  }
  return described;
}

async function functionText(task: Task, session: Session, query: URLSearchParams): Promise<unknown> {
  const name = query.get("name") ?? "";
  const source = new Map(session.added("functions")).get(name) ?? await sourceOf(task, name);
  return spansOf(await task.shell.frontend.colorize(task, source));
}

function functions(task: Task, session: Session): Row[] {
  const names = new Set([...task.shell.functions.names(task), ...new Map(session.added("functions")).keys()]);
  const isPrivate = (name: string) => Number(name.startsWith("_"));
  return [...names].sort().sort((a, b) => isPrivate(a) - isPrivate(b)).map((name) => ({ cells: [name] }));
}

async function variables(task: Task, session: Session): Promise<Row[]> {
  return (await session.entries(task, "variables")).sort(([a], [b]) => a < b ? -1 : 1).map(([, row]) => row);
}

async function bindings(task: Task, session: Session): Promise<Row[]> {
  const isPreset = ({ cells }: Row) => Number(cells[3] === "preset");
  return (await session.entries(task, "bindings")).map(([, row]) => row).sort((a, b) => isPreset(a) - isPreset(b));
}

function* history(task: Task): Iterable<Row> {
  for (const { command } of historiesOf(task.shell).current(task).search()) yield { cells: [command] };
}
