import { assignmentSign } from "../syntax/escape.ts";
import { isOptionOf, type Keyword, takesCommand } from "../syntax/keywords.ts";
import { spelledKeyword, type Token } from "../syntax/tokens.ts";

/** A process's words, told apart from what stands before its command. */
export interface Prelude {
  /** Words like `NAME=value`, as written. */
  readonly assignments: readonly string[];
  /** The last keyword before the command, such as `not` or `builtin`. */
  readonly keyword: Keyword | undefined;
  /** The command and its arguments. */
  readonly words: readonly Token[];
}

/** `next` is the unfinished word after these. */
export function splitPrelude(words: readonly Token[], next: string): Prelude {
  const assignments: string[] = [];
  let keyword: Keyword | undefined;
  let at = 0;
  for (; at < words.length; at++) {
    const { text } = words[at];
    const spelled = spelledKeyword(text);
    const following = words[at + 1]?.text ?? next;
    if (spelled === "begin" && following.startsWith("--")) break;
    if (assignmentSign(text) >= 0) assignments.push(text);
    else if (spelled && takesCommand(spelled) && !isOptionOf(spelled, following)) keyword = spelled;
    else break;
  }
  return { assignments, keyword, words: words.slice(at) };
}
