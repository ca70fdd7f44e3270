import type { Span } from "../../syntax/tree.ts";
import type { Shell } from "../runtime/shell.ts";
import type { Site, Source } from "../state/source.ts";

/** Where the code being compiled stands. */
export interface Context {
  readonly shell: Shell;
  readonly source: Source;
  readonly nesting: number;
  /** In the first command of a function: its name, which must not be called there. */
  readonly opens?: string;
}

export function siteOf({ source, nesting }: Context, { start, end }: Span): Site {
  return { source, start, end, nesting };
}

export function nested({ shell, source, nesting }: Context): Context {
  return { shell, source, nesting: nesting + 1 };
}
