import { unescape } from "../syntax/escape.ts";

/** Removes quotes and escapes, taking a quote left open to close at the end. Undefined for a bad escape. */
export function unescapeScript(text: string): string | undefined {
  const whole = unescape(text);
  if (whole !== undefined || endsInEscape(text)) return whole;
  return unescape(`${text}'`) ?? unescape(`${text}"`);
}

function endsInEscape(text: string): boolean {
  let start = text.length;
  while (text[start - 1] === "\\") start--;
  return (text.length - start) % 2 === 1;
}
