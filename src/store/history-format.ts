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

const PLAIN = String.raw`[^"\\\0-\x1f]`, TEXT = `"${PLAIN}*"`, COUNT = String.raw`(?:0|[1-9]\d*)`;
const FIELD = String
  .raw`,"(?:cwd|id)":${TEXT}|,"(?:time|status|duration_ms)":${COUNT}|,"paths":\[${TEXT}(?:,${TEXT}){0,99}\]`;
/** A whole line as Shoal writes it, with nothing escaped. */
const USUAL_LINE = new RegExp(String.raw`\{(?:"command":"(${PLAIN}+)"|"result_of":${TEXT})(?:${FIELD}){0,9}\}\n`, "y");

/** The commands of these lines in order, several times as fast as `parseRecord` would give them. */
export function commandsIn(text: string): string[] {
  const commands: string[] = [];
  for (let at = 0; at < text.length;) {
    USUAL_LINE.lastIndex = at;
    const usual = USUAL_LINE.exec(text);
    const end = usual ? USUAL_LINE.lastIndex : text.indexOf("\n", at) + 1 || text.length;
    if (usual?.[1]) commands.push(usual[1]);
    for (const record of usual ? [] : splitLines(text.slice(at, end)).map(parseRecord)) {
      if (record && "command" in record) commands.push(record.command);
    }
    at = end;
  }
  return commands;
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
