import { outline } from "../../syntax/outline.ts";
import type { Line } from "./buffer.ts";
import { lineStart } from "./motions.ts";

/** Text to insert at the cursor, less the `$ ` that starts each command in a tutorial. */
export function withoutPromptSigns({ text: around, cursor }: Line, text: string): string {
  if (!text.includes("$ ")) return text;
  const source = around.slice(0, cursor) + text;
  let kept = "";
  let from = cursor;
  for (const { token: { start, end }, part } of outline(source)) {
    const isSign = part === "command" && start >= from && source.startsWith("$ ", start);
    if (!isSign || source.slice(lineStart(source, start), start).trim()) continue;
    kept += source.slice(from, start);
    from = end + 1;
  }
  return kept + source.slice(from);
}
