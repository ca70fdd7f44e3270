// The lines of NAME_history.v1.jsonl: one for each command, and a later one for its result. See docs/storage.md.

export interface HistoryEntry {
  readonly command: string;
  /** Seconds since 1970. */
  readonly time: number;
  /** Ties a result to its command. */
  readonly id?: string;
  readonly cwd?: string;
  /** Arguments that named existing files; a suggestion is worth making only while they still do. */
  readonly paths?: readonly string[];
  readonly status?: number;
  readonly duration_ms?: number;
}

export interface HistoryResult {
  readonly result_of: string;
  readonly status?: number;
  readonly duration_ms?: number;
}

export type HistoryRecord = HistoryEntry | HistoryResult;

export function formatRecord(record: HistoryRecord): string {
  return `${JSON.stringify(record)}\n`;
}

const asText = (value: unknown) => typeof value === "string" ? value : undefined;
const asNumber = (value: unknown) => typeof value === "number" ? value : undefined;

/** Undefined for a line that is torn or of a kind that we do not know. */
export function parseRecord(line: string): HistoryRecord | undefined {
  const fields = parseObject(line) ?? parseObject(line.slice(Math.max(0, line.lastIndexOf('{"command":'))));
  if (!fields) return undefined;
  const { command, result_of, paths } = fields;
  const status = asNumber(fields.status);
  const duration_ms = asNumber(fields.duration_ms);
  if (typeof command !== "string" || command === "") {
    return typeof result_of === "string" ? { result_of, status, duration_ms } : undefined;
  }
  return {
    command,
    time: asNumber(fields.time) ?? 0,
    id: asText(fields.id),
    cwd: asText(fields.cwd),
    paths: Array.isArray(paths) ? paths.filter((path) => typeof path === "string") : undefined,
    status,
    duration_ms,
  };
}

/** A crash can leave NULs where data should be, so they end a line as a newline does. */
export function splitLines(text: string): string[] {
  return /[\r\0]/.test(text) ? text.split(/[\n\r\0]+/) : text.split("\n");
}

function parseObject(line: string): Record<string, unknown> | undefined {
  const start = line.indexOf("{");
  try {
    return start < 0 ? undefined : JSON.parse(line.slice(start));
  } catch {
    return undefined;
  }
}
