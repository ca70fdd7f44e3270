import type { Script } from "./tree.ts";

/** The tree as an outline, one field a line, leaving out offsets and whatever is empty. */
export function dumpTree(script: Script): string {
  const lines: string[] = [];
  const visit = (label: string, value: unknown, depth: number): void => {
    if (value === undefined || value === false || label === "start" || label === "end" || label === "bodySpan") return;
    const margin = "! ".repeat(depth);
    if (typeof value !== "object" || value === null) lines.push(`${margin}${label}: ${JSON.stringify(value)}\n`);
    else if (Array.isArray(value)) value.forEach((item, index) => visit(`${label}[${index + 1}]`, item, depth));
    else {
      lines.push(`${margin}${label}\n`);
      for (const [field, inner] of Object.entries(value)) visit(field, inner, depth + 1);
    }
  };
  visit("script", { body: script.body }, 0);
  return lines.join("");
}
