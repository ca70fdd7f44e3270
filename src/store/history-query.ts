// What a search of the history asks for.

export interface HistoryQuery {
  /** Empty or absent to match every command. */
  readonly text?: string;
  /** `contains` by default. `line-prefix` looks at the start of each line of a command. */
  readonly match?: "contains" | "prefix" | "line-prefix" | "exact" | "subsequence";
  readonly caseSensitive?: boolean;
  /** Whether `*` stands for any text, and `\*` for a star. */
  readonly wildcards?: boolean;
  readonly cwd?: string;
  readonly status?: number;
  /** Gives each entry its status and duration, which is slower. */
  readonly withResults?: boolean;
  /** Includes the command that is running now. */
  readonly withRunning?: boolean;
}

/** The literal pieces that must appear in order. */
function piecesOf({ text = "", match, wildcards }: HistoryQuery): string[] {
  if (match === "subsequence") return [...text];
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
  const starts = (command: string) => command.startsWith(first) && hasPieces(command);
  switch (query.match) {
    case "exact":
      return (command) => fold(command) === first;
    case "prefix":
      return (command) => starts(fold(command));
    case "line-prefix":
      return (command) => starts(fold(command)) || command.includes("\n") && fold(command).split("\n").some(starts);
    default:
      return (command) => hasPieces(fold(command));
  }
}

/** A pattern that the JSON of every matching command has: the longest run of characters that JSON writers leave as they are. */
export function clueFor(query: HistoryQuery): RegExp | undefined {
  const pieces = piecesOf(query);
  const runs = pieces.flatMap((piece) => piece.match(/[\w .,:;|$()~='#*+@%!?[\]{}^-]+/g) ?? []);
  const longest = runs.reduce((best, run) => run.length > best.length ? run : best, "").slice(0, 64);
  if (!longest) return undefined;
  const opening = query.match === "line-prefix"
    ? '["n]'
    : query.match === "prefix" || query.match === "exact"
    ? '"'
    : "";
  const before = pieces[0].startsWith(longest) ? opening : "";
  return new RegExp(before + longest.replace(/[.|$()*+?[\]{}^]/g, "\\$&"), query.caseSensitive ? "" : "i");
}
