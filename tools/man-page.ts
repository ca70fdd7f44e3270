// shoal(1), with the options taken from their declaration.
import manifest from "../deno.json" with { type: "json" };
import type { Option } from "../src/interp/builtin/options.ts";
import { SHELL_OPTIONS } from "../src/startup/invocation.ts";

function escape(text: string): string {
  return text.replace(/[\\-]/g, (character) => character === "-" ? "\\-" : "\\e").replace(/^[.']/, "\\&$&");
}

function describe([key, { short = "", long = [key], takes, help = "" }]: [string, Option]): string {
  const names = [...short].map((letter) => `-${letter}`).concat(`--${long[0]}`).map((name) =>
    `\\fB${escape(name)}\\fR`
  );
  const value = takes === "value" ? "=\\fIVALUE\\fR" : takes === "optional" ? "[=\\fILIST\\fR]" : "";
  return `.TP\n${names.join(", ")}${value}\n${escape(help)}.`;
}

export function manPage(): string {
  return String.raw`.TH SHOAL 1 "" "Shoal ${manifest.version}" "User Commands"
.SH NAME
shoal \- a shell that speaks fish and can run scripts in a sandbox
.SH SYNOPSIS
.B shoal
[\fIOPTION\fR...] [\fISCRIPT\fR [\fIARGUMENT\fR...]]
.br
.B shoal
[\fIOPTION\fR...] \fB\-c\fR \fICODE\fR [\fIARGUMENT\fR...]
.SH DESCRIPTION
Shoal runs the language of fish 4 and reads fish's configuration.
Given neither a script nor code, it reads commands from standard input, interactively if that is a terminal.
With \fB\-\-sandbox\fR, or any option that grants a permission, the script and its programs can do only what was granted.
.PP
The manual is built in: run \fBhelp\fR in the shell, or \fICOMMAND\fR \fB\-\-help\fR.
.SH OPTIONS
${Object.entries<Option>(SHELL_OPTIONS.table).map(describe).join("\n")}
.SH FILES
These are the defaults for $XDG_CONFIG_HOME and $XDG_DATA_HOME.
.TP
.I ~/.config/fish/
config.fish, and the folders conf.d, functions and completions.
.TP
.I ~/.config/shoal/variables.v1.json
Universal variables.
.TP
.I ~/.local/share/shoal/fish_history.v1.jsonl
History.
.SH EXIT STATUS
That of the last command, or the value given to \fBexit\fR.
.SH EXAMPLE
.EX
shoal \-\-allow\-read=in \-\-allow\-write=out \-\-allow\-run=sort job.fish
.EE
`;
}
