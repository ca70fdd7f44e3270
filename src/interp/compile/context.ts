import type { Span } from "../../syntax/tree.ts";
import type { Shell } from "../runtime/shell.ts";
import type { Site, Source } from "../state/source.ts";

/** Where the code being compiled stands. */
export interface Context {
  readonly shell: Shell;
  readonly source: Source;
  readonly nesting: number;
  readonly isStrict?: boolean;
  /** In strict code: something tests the status with which this code ends. */
  readonly isTested?: boolean;
  /** In the first command of a function: its name, which must not be called there. */
  readonly opens?: string;
}

export function siteOf({ source, nesting }: Context, { start, end }: Span): Site {
  return { source, start, end, nesting };
}

export function nested({ shell, source, nesting, isStrict, isTested }: Context): Context {
  return { shell, source, nesting: nesting + 1, isStrict, isTested };
}

export function withTest(context: Context, isTested: boolean): Context {
  return context.isStrict ? { ...context, isTested } : context;
}
