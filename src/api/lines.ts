// Output as text and as lines.

/** Keeps a byte-order mark, as a program would see it. */
export function textDecoder(): TextDecoder {
  return new TextDecoder("utf-8", { ignoreBOM: true });
}

export function withoutLastNewline(text: string): string {
  return text.endsWith("\n") ? text.slice(0, text.endsWith("\r\n") ? -2 : -1) : text;
}

/** A line ends in LF or CRLF, which is dropped. The last may end in neither. */
export async function* linesOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string, void> {
  const decoder = textDecoder();
  let partial = "";
  for await (const chunk of chunks) {
    const text = decoder.decode(chunk, { stream: true });
    let from = 0;
    for (let end; (end = text.indexOf("\n", from) + 1) > 0; from = end, partial = "") {
      yield withoutLastNewline(partial + text.slice(from, end));
    }
    partial += text.slice(from);
  }
  partial += decoder.decode();
  if (partial !== "") yield partial;
}
