import assert from "node:assert/strict";
import { toHtml } from "../../src/highlight/colorize.ts";
import { highlight, type HighlightOptions } from "../../src/highlight/highlight.ts";
import { Palette } from "../../src/highlight/palette.ts";

/** Each run that is not blank as `role:text`, with `+` after the role for a valid path. */
export function roles(source: string, options?: HighlightOptions) {
  return highlight(source, options).filter(({ role }) => role !== "normal")
    .map(({ start, end, role, validPath }) => `${role}${validPath ? "+" : ""}:${source.slice(start, end)}`).join(" ");
}

Deno.test("syntax alone gives most roles", () => {
  const cases = {
    "ls -l -- -a # c": "command:ls option:-l option:-- param:-a comment:# c",
    "if not a; end >f": "keyword:if operator:not command:a end:; keyword:end redirection:>f",
    "x=1 command a | b": "param:x operator:= param:1 keyword:command command:a end:| command:b",
    'a "b$c[1]\\""': 'command:a quote:"b operator:$c[ param:1 operator:] escape:\\" quote:"',
    "a ~/*.{b,c}": "command:a operator:~ param:/ operator:* param:. operator:{ param:b operator:, param:c operator:}",
    "a \\x41\\q\\777": "command:a escape:\\x41 param:\\q error:\\777",
    'a "$(b -c)"': 'command:a quote:" operator:$( command:b option:-c operator:) quote:"',
    "a (b 'c": "command:a operator:( command:b error:' quote:c",
    "a $ b)": "command:a error:$ param:b error:)",
    "end; | a": "error:end end:; error:| command:a",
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
