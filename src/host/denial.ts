import { type Message, msg, render } from "../i18n/message.ts";
import { HostError } from "./host.ts";

export type Access = "read" | "write" | "run";

function explain(access: Access, target: string, by: "sandbox" | "deno"): Message {
  const flag = `--allow-${access}=${escapeCommas(target)}`;
  const action = {
    read: msg("reading '%s'", target),
    write: msg("writing '%s'", target),
    run: msg("running '%s'", target),
  }[access];
  return by === "deno"
    ? msg("Deno does not allow %s; grant it with deno run %s", action, flag)
    : msg("The sandbox does not allow %s; grant it with %s", action, flag);
}

/** A refusal by Shoal's sandbox or by Deno's own permissions, which names the flag that would lift it. */
export class Denial extends HostError {
  constructor(readonly access: Access, readonly target: string, by: "sandbox" | "deno") {
    const words = explain(access, target, by);
    super("DENIED", render(words), words);
  }
}

/** Writes text as one entry of a flag's comma-separated list. */
export function escapeCommas(text: string): string {
  return text.replaceAll(",", ",,");
}
