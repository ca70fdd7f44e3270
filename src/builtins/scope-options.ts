// The options by which `set` and `read` choose a scope and export a variable.
import { type Message, msg } from "../i18n/message.ts";
import { Failure } from "../interp/builtin/call.ts";
import { STATUS } from "../interp/state/status.ts";
import type { ScopeName } from "../interp/state/variables.ts";

export const SCOPE_OPTIONS = {
  local: { short: "l", help: "In the innermost block" },
  function: { short: "f", help: "In the running function" },
  global: { short: "g", help: "In the whole shell" },
  universal: { short: "U", help: "In every shell, now and later" },
  export: { short: "x", help: "Pass to programs" },
  unexport: { short: "u", help: "Do not pass to programs" },
} as const;

type Flags = { readonly [Key in keyof typeof SCOPE_OPTIONS]?: true };
const SCOPES = ["local", "function", "global", "universal"] as const;

export function scopesOf(flags: Flags): ScopeName[] {
  return SCOPES.filter((scope) => flags[scope]);
}

export function onlyScope(flags: Flags): ScopeName | undefined {
  const scopes = scopesOf(flags);
  if (scopes.length > 1) throw misuse(msg("scope can be only one of: universal function global local"));
  return scopes[0];
}

export function exportedBy(flags: Flags): boolean | undefined {
  if (flags.export && flags.unexport) throw misuse(msg("cannot both export and unexport"));
  return flags.export ?? (flags.unexport && false);
}

export function misuse(message: Message): Failure {
  return new Failure(message, STATUS.misuse, true);
}
