import assert from "node:assert/strict";
import { terminalTest } from "./terminal.ts";

// `load` puts the next line of a file in the buffer, with the cursor at its ‸, and starts in normal mode.
const init = `
  set -g fish_autosuggestion_enabled 0
  fish_vi_key_bindings
  set -g starts (cat starts)
  function load
    set -l parts (string split ‸ -- $starts[1])
    set -e starts[1]
    commandline -- "$(printf %b "$parts[1]$parts[2]")"
    commandline --cursor (string length -- (string replace --all '\\n' . $parts[1]))
    set -g fish_bind_mode default
    commandline -f end-selection repaint-mode
  end
  for mode in default insert visual replace; bind -M $mode ctrl-o load; end`;

type Case = [start: string, keys: string, result: string, mode?: string];

function viTest(name: string, cases: Case[]): void {
  const starts = cases.map(([start]) => start.replaceAll("\\", "\\\\").replaceAll("\n", "\\n") + "\n").join("");
  terminalTest(name, { init, files: { starts } }, async (t) => {
    const screen = (text: string, mode = "N") => `[${mode}] > ${text.replaceAll("\n", "\n      ")}`;
    for (const [start, keys, result, mode] of cases) {
      await t.gives("<ctrl-o>", screen(start));
      await t.gives(keys, screen(result, mode));
    }
  });
}

const WORDS = "one ‸two three four";

viTest("vi motions take counts", [
  [WORDS, "2w", "one two three ‸four"],
  [WORDS, "2e", "one two thre‸e four"],
  [WORDS, "$2bge", "one tw‸o three four"],
  [WORDS, "10l0l", "o‸ne two three four"],
  [WORDS, "2fe,", "one two thr‸ee four"],
  [WORDS, "t ;", "one two thre‸e four"],
  [WORDS, "3|", "on‸e two three four"],
  [WORDS, "3<escape>l", "one t‸wo three four"],
  [WORDS, "3<right>l", "one tw‸o three four"],
  ["a (b ‸c) d", "%%", "a ‸(b c) d"],
  ["‸aa\nbb\ncc", "2G$", "aa\nb‸b\ncc"],
]);

viTest("vi operators work on motions and text objects", [
  [WORDS, "2dw", "one ‸four"],
  [WORDS, "db", "‸two three four"],
  [WORDS, "d2tr", "one ‸r"],
  [WORDS, "dFn", "o‸two three four"],
  [WORDS, "dfzdzl", "one t‸wo three four"],
  [WORDS, "c2wx", "one x‸ four", "I"],
  [WORDS, "ldaw", "one ‸three four"],
  [WORDS, "yw$p", "one two three fourtwo‸"],
  ["a (b (‸c) d) e", "d2i(", "a (‸) e"],
  ['‸say "a \\" b" c', 'ci"x', 'say "x‸" c', "I"],
  ["ls /a/b‸c/d", "di/", "ls /a/‸/d"],
  ["a‸a bb\ncc", "d2w", "‸a\ncc"],
  ["aa\nb‸b\ncc", "ddp", "aa\ncc\n‸bb"],
  ["aa\nb‸b\ncc", "dk", "‸cc"],
  ["a‸a\nbb\ncc", "3J", "aa bb‸ cc"],
  ["日‸本e\u0301語", "2x", "日‸語"],
]);

viTest("vi's changes can be repeated and undone", [
  [WORDS, "dw.", "one ‸four"],
  [WORDS, "cwab<escape>w.", "one ab a‸b four"],
  [WORDS, "x2.u", "one ‸wo three four"],
  [WORDS, "xxu<ctrl-r>", "one ‸o three four"],
  [WORDS, "3i-<escape>", "one --‸-two three four"],
  [WORDS, "A!<escape>0.", "one two three four!‸!"],
  [WORDS, "2rxw3~", "one xxo THR‸ee four"],
  [WORDS, "Rabc<backspace>", "one ab‸o three four", "R"],
  ["‸take 009", "+", "take 01‸0"],
]);

viTest("visual mode acts on the selection", [
  [WORDS, "ve", "one tw‸o three four", "V"],
  [WORDS, "v2ed", "one ‸ four"],
  [WORDS, "lviwU", "one TW‸O three four"],
  [WORDS, "veohc", "one‸ three four", "I"],
  [WORDS, "yiwwviwp", "one two tw‸o four"],
  [WORDS, "vld.", "one ‸three four"],
  ["aa\nb‸b\ncc", "vjX", "‸aa"],
]);

terminalTest("the cursor's shape follows the vi mode", {
  init: "set fish_cursor_visual underscore blink; fish_vi_key_bindings",
}, async (t) => {
  for (const [keys, shape] of [["a", 6], ["<escape>", 2], ["v", 3], ["<escape>i", 6]] as const) {
    t.type(keys);
    await t.until(() => [...t.output.matchAll(/\x1b\[(\d) q/g)].at(-1)?.[1] === String(shape));
  }
});

terminalTest("vi mode recalls history, takes suggestions and obeys the user's bindings", {
  init: "fish_vi_key_bindings; bind -M insert -m default j,k backward-char repaint-mode",
}, async (t) => {
  await t.gives("echo first word<enter>echo second<enter>", /second\n\[I\] > ‸$/);
  await t.gives("<escape>2k", /\[N\] > echo first wor‸d$/);
  await t.gives("Secho fi", /\[I\] > echo fi‸rst word$/);
  await t.gives("jkl", /\[N\] > echo first wor‸d$/);
  await t.gives("<enter>", /\nfirst word\n\[I\] > ‸$/);
});

terminalTest("the hybrid bindings have both sets, and the default ones come back", {
  init: "set -g fish_autosuggestion_enabled 0; set -g fish_key_bindings fish_hybrid_key_bindings",
}, async (t) => {
  await t.gives("one two<ctrl-a>", "[I] > ‸one two");
  await t.gives("<escape>z<ctrl-e>b", "[N] > one ‸two");
  await t.gives("Sfish_default_key_bindings<enter>", /\n> ‸$/);
  await t.gives("ab<escape>c", /\n> abc‸$/);
});

terminalTest("fish_key_reader names keys until it is told to stop", { columns: 80, rows: 20 }, async (t) => {
  await t.gives("fish_key_reader -cV<enter>", /Press a key:/);
  await t.gives("\x1b[119;4u", /from: \\e\\\[119\\;4u\nbind alt-shift-w 'do something'\nbind alt-W /);
  await t.gives("<interrupt>", /bind ctrl-c 'do something'\nPress ctrl-c again/);
  await t.gives("quit", /Exiting at your request.\n> ‸$/);
  assert(t.output.includes("\x1b[>4;0m"));
});
