// `status language`.
import { msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin.ts";
import { STATUS } from "../../interp/status.ts";

export function language(call: Call, [action]: readonly string[]): number {
  if (action === undefined || action === "list-available") call.print("en");
  else if (action !== "set" && action !== "unset") {
    return call.fail(msg("%s: invalid subcommand", action), STATUS.misuse);
  }
  return STATUS.ok;
}
