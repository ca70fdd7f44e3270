// The text that ships inside the program. Each kind is one module, loaded on first use.
import { FUNCTION_NAMES } from "./generated/function-names.ts";

const MODULES = {
  functions: () => import("./generated/functions.ts"),
  completions: () => import("./generated/completions.ts"),
  themes: () => import("./generated/themes.ts"),
  prompts: () => import("./generated/prompts.ts"),
  presets: () => import("./generated/presets.ts"),
  docs: () => import("./generated/docs.ts"),
  web: () => import("./generated/web.ts"),
};

/** A folder of the project, or of its assets. A name is a path below it, without the extension except in `web`. */
export type EmbeddedKind = keyof typeof MODULES;

/** The split bundle reads each text from a file when it is asked for. */
interface Texts {
  keys(): Iterable<string>;
  get(name: string): string | undefined;
}

const loaded = new Map<EmbeddedKind, Promise<Texts>>();

function textsOf(kind: EmbeddedKind): Promise<Texts> {
  if (!loaded.has(kind)) loaded.set(kind, MODULES[kind]().then((module) => module.TEXTS));
  return loaded.get(kind)!;
}

export function hasEmbeddedFunction(name: string): boolean {
  return FUNCTION_NAMES.includes(name);
}

export function embeddedFunctionNames(): readonly string[] {
  return FUNCTION_NAMES;
}

export async function embeddedNames(kind: EmbeddedKind): Promise<string[]> {
  return [...(await textsOf(kind)).keys()];
}

export async function embeddedText(kind: EmbeddedKind, name: string): Promise<string | undefined> {
  return (await textsOf(kind)).get(name);
}
