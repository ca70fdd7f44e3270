/** Text being edited. The cursor counts UTF-16 units. */
export interface Line {
  readonly text: string;
  readonly cursor: number;
}

/** How what was typed relates to a candidate; see match.ts. */
export interface Match {
  readonly kind: "exact" | "prefix" | "substring" | "subsequence";
  /** `smart` is lower-case typing that met capitals; `ignored` is any other difference of case. */
  readonly letterCase: "same" | "smart" | "ignored";
}

export interface Completion {
  /** What follows the typed token or, if `replacesToken`, the whole new token. */
  readonly text: string;
  readonly description: string;
  readonly match: Match;
  readonly replacesToken: boolean;
  /** The word may go on, as after `folder/` or `--colour=`. */
  readonly noSpace: boolean;
  /** `text` is source code, to be inserted as it is. Otherwise it is a value, and gets quoted or escaped. */
  readonly isSource?: boolean;
  /** A `~` at the start of `text` means the home folder, so it stays unescaped. */
  readonly keepsTilde?: boolean;
  /** It goes between braces, where a comma must be escaped. */
  readonly isInBraces?: boolean;
  /** A variable whose value is a folder, so a slash follows it. */
  readonly namesFolder?: boolean;
  /** From `complete --keep-order`. */
  readonly keepsOrder?: boolean;
}
