// What the text of a pipe or redirection token means.
import type { Redirection } from "./tree.ts";

export const LARGEST_DESCRIPTOR = 2 ** 31 - 1;

const STDOUT: readonly number[] = [1];

/** The descriptors that a pipe carries. */
export function pipedDescriptors(operator: string): readonly number[] {
  if (operator === "|" || operator[0] === ">") return STDOUT;
  return operator.includes("&") ? [1, 2] : [parseInt(operator)];
}

export function readRedirection(operator: string): Pick<Redirection, "descriptor" | "mode" | "withStderr"> {
  const reads = operator.includes("<");
  const written = parseInt(operator);
  let mode: Redirection["mode"] = reads ? "read" : operator.includes(">>") ? "append" : "write";
  if (operator.includes("<<")) mode = operator.endsWith("<<<") ? "string" : "document";
  else if (operator.endsWith("&")) mode = "copy";
  else if (operator.endsWith("?")) mode = reads ? "try-read" : "create";
  return { descriptor: Number.isNaN(written) ? (reads ? 0 : 1) : written, mode, withStderr: operator[0] === "&" };
}
