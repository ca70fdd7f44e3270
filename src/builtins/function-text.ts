// A function as `functions` and `type` print it.
import { signalName } from "../host/signals.ts";
import { type Message, msg } from "../i18n/message.ts";
import type { Handler } from "../interp/state/handlers.ts";
import type { FunctionInfo } from "../interp/state/functions.ts";
import { lineOf } from "../interp/runtime/report.ts";
import type { Shell } from "../interp/runtime/shell.ts";
import type { Site } from "../interp/state/source.ts";
import { escape } from "../syntax/escape.ts";
import { indent } from "../syntax/indentation.ts";

/** Code that defines the function again. */
export function printFunction(shell: Shell, info: FunctionInfo): string {
  const { name, description, argumentNames, site, body: { span } } = info;
  const header = [
    "function",
    escape(name),
    ...(shell.state.wraps.get(name) ?? []).map((command) => `--wraps=${escape(command)}`),
    ...description ? ["--description", escape(description)] : [],
    ...info.shadowsScope ? [] : ["--no-scope-shadowing"],
    ...info.isStrict ? ["--strict"] : [],
    ...shell.functions.handlers.of(name).map(optionFor),
    ...argumentNames.length > 0 ? ["--argument-names", ...argumentNames] : [],
  ];
  const inherited = [...info.inherited ?? []].map(([name, { values, map }]) => {
    const words = (map ? [...map].flat() : values).map((value) => escape(value));
    return `    set -l ${map ? "--map " : ""}${[name, ...words].join(" ")}\n`;
  });
  const body = site.source.text.slice(span.start, span.end);
  const text = `${header.join(" ")}\n${inherited.join("")}${body}${
    body === "" || body.endsWith("\n") ? "" : "\n"
  }end\n`;
  // The editor shows indentation without storing it.
  return site.source.file === undefined ? indent(text) : text;
}

function optionFor({ type, subject }: Handler): string {
  if (type === "signal") return `--on-signal ${signalName(subject as number)}`;
  if (type === "caller-exit") return "--on-job-exit caller";
  return `--on-${type === "generic" ? "event" : type} ${escape(String(subject))}`;
}

/** Such as "Defined in FILE @ line 3, copied interactively". */
export function describeOrigin({ site, copiedAt }: FunctionInfo): Message {
  return copiedAt ? msg("Defined %s, copied %s", where(site), where(copiedAt)) : msg("Defined %s", where(site));
}

function where(site: Site): Message {
  const { file } = site.source;
  if (file === undefined) return msg("interactively");
  return file === "-" ? msg("via `source`") : msg("in %s @ line %d", file, lineOf(site));
}
