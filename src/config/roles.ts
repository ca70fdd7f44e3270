// The colour variables that the shell itself reads, and sample text that shows them.

const SYNTAX = "normal command builtin function keyword param option quote redirection end operator escape comment " +
  "error valid_path autosuggestion selection search_match history_current cancel cwd cwd_root user host host_remote " +
  "status";
const PAGER_PARTS = ["background", "prefix", "completion", "description"];
const PAGER = ["progress", ...["", "selected_", "secondary_"].flatMap((row) => PAGER_PARTS.map((part) => row + part))];

export const STANDARD_COLORS: readonly string[] = [
  ...SYNTAX.split(" ").map((role) => `fish_color_${role}`),
  ...PAGER.map((role) => `fish_pager_color_${role}`),
];

/** Text, and the variables whose styles are laid over each other for it, lowest first. */
export interface SamplePiece {
  readonly text: string;
  readonly layers: readonly (readonly string[])[];
}

function pagerItem(row: string, prefix: string, rest: string, description: string): string {
  const ground = `@${row}background|${row === "selected_" ? "search_match" : "@background"}`;
  const part = (name: string, text: string) => `{@${row}${name}|@${name}+${ground} ${text}}`;
  return `${part("prefix", prefix)}${part("completion", rest)}{${ground}   }${part("description", description)}`;
}

/** In `{a+b|c text}`, the style is `a` under `b`, or under `c` where `b` is not set. `@` marks the pager's variables. */
const SAMPLE = [
  "{keyword|command for} {param song} {keyword|command in} {param+valid_path ~/music/}{operator *}{param .ogg}" +
  "{end ;} {comment # every one}",
  '    {command play} {option|param --volume} {param 7} {quote "}{operator $song}{quote "} {redirection 2>log} ' +
  "{end |} {command tr} {escape \\t} {quote ' '}",
  "{keyword|command end}{end ;} {error ehco} {selection selected} {param+search_match found}",
  "{user ada}{normal @}{host reef} {cwd ~/music} {status [1]}{normal >} {command git} {param st}" +
  "{autosuggestion atus --short}",
  [
    pagerItem("selected_", "st", "atus", "(Show changes)"),
    pagerItem("", "st", "ash ", "(Put aside)"),
  ].join("  "),
  `${pagerItem("secondary_", "st", "age ", "(Add a file)  ")}  {@progress 2 more}`,
  "{user root}{normal @}{host_remote wreck} {cwd_root /etc}{normal #} {builtin|command echo} {param hi}{end ;} " +
  "{function|command dirh}{cancel ^C}  {history_current ~/music}",
];

export function sampleLines(): SamplePiece[][] {
  const variable = (role: string) => role[0] === "@" ? `fish_pager_color_${role.slice(1)}` : `fish_color_${role}`;
  return SAMPLE.map((line) =>
    [...line.matchAll(/\{(\S+) ([^}]*)\}| +/g)].map(([blank, roles = "normal", text = blank]) => ({
      text,
      layers: roles.split("+").map((layer) => layer.split("|").map(variable)),
    }))
  );
}
