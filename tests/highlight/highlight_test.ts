import assert from "node:assert/strict";
import { toHtml } from "../../src/highlight/colorize.ts";
import { highlight, type HighlightOptions } from "../../src/highlight/highlight.ts";
import { ShellLookups } from "../../src/highlight/lookups.ts";
import { Palette } from "../../src/highlight/palette.ts";
import { chooseHost } from "../../src/host/choose.ts";
import { createShell } from "../../src/startup/create-shell.ts";
import { Scratch } from "../support/shell.ts";

/** Each run that is not blank as `role:text`, with `+` after the role for a valid path. */
function roles(source: string, options?: HighlightOptions) {
  return highlight(source, options).filter(({ role }) => role !== "normal")
    .map(({ start, end, role, validPath }) => `${role}${validPath ? "+" : ""}:${source.slice(start, end)}`).join(" ");
}

Deno.test("syntax alone gives most roles", () => {
  const cases = {
    "ls -l -- -a # c": "command:ls option:-l option:-- param:-a comment:# c",
    "if not a; end >f": "keyword:if operator:not command:a end:; keyword:end redirection:>f",
    "x=1 command a | b": "param:x operator:= param:1 keyword:command command:a end:| command:b",
    'a "b$c[1]\\""': 'command:a quote:"b operator:$c[ param:1 operator:] escape:\\" quote:"',
    "set m[a.b] $m[k-0]": "command:set param:m[a.b] operator:$m[ param:k-0 operator:]",
    "a ~/*.{b,c}": "command:a operator:~ param:/ operator:* param:. operator:{ param:b operator:, param:c operator:}",
    "a \\x41\\q\\777": "command:a escape:\\x41 param:\\q error:\\777",
    'a "$(b -c)"': 'command:a quote:" operator:$( command:b option:-c operator:) quote:"',
    "a (b 'c": "command:a operator:( command:b error:' quote:c",
    "a $ b)": "command:a error:$ param:b error:)",
    "end; | a": "error:end end:; error:| command:a",
    "begin --a=$b c; end": "keyword:begin option:--a= operator:$b param:c end:; keyword:end",
    "a <<E\n'$b $(c)\nE":
      "command:a redirection:<<E quote:' operator:$b quote:  operator:$( command:c operator:) quote:\n redirection:E",
    "a <<'E' <<<$b\n$c": "command:a redirection:<<'E' redirection:<<< operator:$b quote:$c",
    "for -h": "command:for option:-h",
  };
  for (const [source, expected] of Object.entries(cases)) assert.equal(roles(source), expected);
});

Deno.test("roles fall back on other colours, and a valid path adds to them", () => {
  const variables = new Map(Object.entries({
    fish_color_normal: ["white"],
    fish_color_command: ["blue"],
    fish_color_keyword: ["--theme=default"],
    fish_color_param: ["green", "--bold"],
    fish_color_valid_path: ["--underline"],
  }));
  const palette = new Palette((name) => variables.get(name));
  assert.deepEqual(palette.styleOf({ role: "keyword", validPath: false }), { foreground: 4 });
  assert.deepEqual(palette.styleOf({ role: "quote", validPath: false }), { foreground: 7 });
  assert.deepEqual(palette.styleOf({ role: "option", validPath: true }), {
    foreground: 2,
    bold: true,
    underline: "single",
  });
});

Deno.test("text stays text in HTML", () => {
  assert.equal(
    toHtml("#<b>&'"),
    '<pre><code><span class="fish_color_comment">#&lt;b&gt;&amp;&apos;</span></code></pre>',
  );
});

Deno.test("look-ups tell commands and files from mistakes, and run nothing", { sanitizeResources: false }, async () => {
  using scratch = new Scratch();
  scratch.write("folder/notes", "");
  scratch.write("~/functions/lazy.fish", "set -g loaded yes");
  const host = await chooseHost();
  const environment = new Map(Object.entries({ HOME: scratch.home, PWD: scratch.cwd, PATH: "/bin", dir: "folder" }));
  const { main } = createShell(host, {
    isIsolated: true,
    environment,
    folder: host.startingFolder().enter(scratch.cwd),
  });
  main.set("fish_function_path", [`${scratch.home}/functions`]);
  const cases = {
    "sh; set; lazy; short; nothing":
      "command:sh end:; builtin:set end:; function:lazy end:; command:short end:; error:nothing",
    "command set; builtin sh": "keyword:command error:set end:; keyword:builtin error:sh",
    "folder/; folder": "command:folder/ end:; error:folder",
    "$unset; x=sh $x": "error:$unset end:; param:x operator:= param:sh operator:$x",
    "sh folder/no folder/no": "command:sh param:folder/no param+:folder/no",
    "sh ~/functions $dir/notes": "command:sh operator+:~ param+:/functions operator+:$dir param+:/notes",
    "cd folder/notes; cd fol": "function:cd error:folder/notes end:; function:cd param+:fol",
    "sh <new >new >no/new": "command:sh redirection:< error:new redirection:>new redirection:> error:no/new",
    "sh >&x >>folder/notes": "command:sh redirection:>& error:x redirection:>> redirection+:folder/notes",
    "sh (set -g loaded yes)": "command:sh operator:( builtin:set option:-g param:loaded param:yes operator:)",
  };
  for (const [source, expected] of Object.entries(cases)) {
    const lookups = new ShellLookups(main, (word) => word === "short");
    assert.equal(roles(source, { lookups, cursor: source.length }), expected);
  }
  assert.equal(main.values("loaded"), undefined);
});
