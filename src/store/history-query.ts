// What a search of the history asks for.

export interface HistoryQuery {
  /** Empty or absent to match every command. */
  readonly text?: string;
  /**
   * `contains` by default. `line-prefix` looks at the start of each line of a command. `words` wants
   * each word of the text, in any order.
   */
  readonly match?: "contains" | "prefix" | "line-prefix" | "exact" | "subsequence" | "words";
  readonly caseSensitive?: boolean;
  /** Whether `*` stands for any text, and `\*` for a star. */
  readonly wildcards?: boolean;
  readonly cwd?: string;
  /** Run in this folder or below it. */
  readonly within?: string;
  readonly status?: number;
  /** Gives each entry its status and duration, which is slower. */
  readonly withResults?: boolean;
  /** Includes the command that is running now. */
  readonly withRunning?: boolean;
}

/** The literal pieces that must appear; in order, unless they are words. */
function piecesOf({ text = "", match, wildcards }: HistoryQuery): string[] {
  if (match === "subsequence") return [...text];
  if (match === "words") return text.trim().split(/\s+/);
  if (!wildcards || match === "exact") return [text];
  return text.split(/(?<!\\)\*/).map((piece) => piece.replaceAll("\\*", "*"));
}

export function commandMatcher(query: HistoryQuery): (command: string) => boolean {
  if (!query.text) return () => true;
  const fold = query.caseSensitive ? (text: string) => text : (text: string) => text.toLowerCase();
  const pieces = piecesOf(query).map(fold);
  const [first] = pieces;
  const hasPieces = (command: string): boolean => {
    let at = 0;
    for (const piece of pieces) {
      at = command.indexOf(piece, at);
      if (at < 0) return false;
      at += piece.length;
    }
    return true;
  };
  const hasWords = (command: string) => pieces.every((word) => command.includes(word));
  const starts = (command: string) => command.startsWith(first) && hasPieces(command);
  switch (query.match) {
    case "exact":
      return (command) => fold(command) === first;
    case "words":
      return (command) => hasWords(fold(command));
    case "prefix":
      return (command) => starts(fold(command));
    case "line-prefix":
      return (command) => starts(fold(command)) || command.includes("\n") && fold(command).split("\n").some(starts);
    default:
      return (command) => hasPieces(fold(command));
  }
}

/** Whether an entry's folder is one that the query allows. */
export function isInFolder({ cwd, within }: HistoryQuery, folder: string | undefined): boolean {
  return (cwd === undefined || folder === cwd) &&
    (within === undefined || folder !== undefined && `${folder}/`.startsWith(within.replace(/\/?$/, "/")));
}

/** Holds only inside the value of `command`, and so not in a folder's name or a field's. */
const IN_COMMAND = String.raw`(?<="command"\s*:\s*"(?:[^"\n]|\\")*)`;

/** Patterns that the JSON line of every matching entry has, so that other lines need not be parsed. */
export function cluesFor(query: HistoryQuery): RegExp[] {
  const pieces = piecesOf(query);
  const flags = query.caseSensitive ? "" : "i";
  const forText = query.match === "words"
    ? pieces.map((word) => longestRun([word])).sort((a, b) => b.length - a.length).filter(Boolean)
      .map((run) => new RegExp(patternOf(run) + IN_COMMAND, flags))
    : [longestRun(pieces)].filter(Boolean)
      .map((run) => new RegExp((pieces[0].startsWith(run) ? openingOf(query) : "") + patternOf(run), flags));
  const folderName = longestRun((query.cwd ?? query.within ?? "").split("/").slice(-1));
  return folderName ? [...forText, new RegExp(patternOf(folderName))] : forText;
}

/** The longest run of characters that JSON writers never escape. */
function longestRun(pieces: readonly string[]): string {
  const runs = pieces.flatMap((piece) => piece.match(/[\w .,:;|$()~='#*+@%!?[\]{}^-]+/g) ?? []);
  return runs.reduce((best, run) => run.length > best.length ? run : best, "").slice(0, 64);
}

/** What comes just before the start of the text in JSON: a quote, or the `n` of `\n`. */
function openingOf({ match }: HistoryQuery): string {
  return match === "line-prefix" ? '["n]' : match === "prefix" || match === "exact" ? '"' : "";
}

function patternOf(run: string): string {
  return run.replace(/[.|$()*+?[\]{}^]/g, "\\$&");
}
