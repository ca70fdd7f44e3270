import assert from "node:assert/strict";
import { render } from "../../src/i18n/message.ts";
import { DEFAULT_FEATURES, parse } from "../../src/syntax/parser.ts";

/** Faulty scripts with the span that fish marks, and its message. */
const FAULTS = [
  ["echo $«?»", "$? is not the exit status. In fish, please use $status."],
  ["echo $«#»", "$# is not supported. In fish, please use 'count $argv'."],
  ['echo "$«@»"', "$@ is not supported. In fish, please use $argv."],
  ["echo $«$»", "$$ is not the pid. In fish, please use $fish_pid."],
  ["echo $«{»name}", "Variables cannot be bracketed. In fish, please use {$name}."],
  ['echo "$«{»name}"', 'Variables cannot be bracketed. In fish, please use "$name".'],
  ["echo $«-»", "$- is not a valid variable in fish."],
  ["echo 5«$»", "Expected a variable name after this $."],
  ['echo «"»open', "Unexpected end of string, quotes are not balanced"],
  ["echo «(»open", "Unexpected end of string, expecting ')'"],
  ["echo «{»open", "Unexpected end of string, incomplete parameter expansion"],
  ["echo $v«[»1", "Unexpected end of string, square brackets do not match"],
  ["echo shut«)»", "Unexpected ')' for unopened parenthesis"],
  ["echo (mixed«}»", "Unexpected '}' found, expecting ')'"],
  ["echo «\\»", "Unexpected end of string, incomplete escape sequence"],
  ["echo «\\xg»", "Invalid token '\\xg'"],
  ["echo «\\400»", "Invalid token '\\400'"],
  ["echo «\\U00110000»", "Invalid token '\\U00110000'"],
  ["echo «\\u»", "Incomplete escape sequence '\\u'"],
  ["«while» true", "Missing end to balance this while loop"],
  ["if true; else; «else»; end", "'else' builtin not inside of if block"],
  ["«case» 1", "'case' builtin not inside of switch block"],
  ["«end»", "'end' outside of a block"],
  ["«}»", "Unexpected '}' for unopened brace"],
  ["{ true«»", "Expected a '}', but found end of the input"],
  ["begin; end «now»", "'end' does not take arguments. Did you forget a ';'?"],
  ["for n «1» 2; end", "Expected keyword 'in', but found a string"],
  ["switch 1 «2»; end", "Expected end of the statement, but found a string"],
  ["function f «>»log; end", "Expected end of the statement, but found a redirection"],
  ["true |«»", "Expected a command, but found end of the input"],
  ["true || «|» true", "Expected a command, but found a pipe"],
  ["«|» true", "Expected a string, but found a pipe"],
  ["«>log» true", "Expected a string, but found a redirection"],
  ["true > «;»", "Expected a string, but found end of the statement"],
  ["true «0>|» true", "Cannot use stdin (fd 0) as pipe output"],
  ["«break»", "'break' while not inside of loop"],
  ["while true; function f; «continue»; end; end", "'continue' while not inside of loop"],
  ["for n in 1; echo («break»); end", "'break' while not inside of loop"],
  ["true | «or» true", "The 'or' command can not be used in a pipeline"],
  ["«exec true» | true", "The 'exec' command can not be used in a pipeline"],
  ["true | «time true»", "The 'time' command may only be at the beginning of a pipeline"],
  ["true &; «and» true", "The 'and' command can not be used immediately after a backgrounded job"],
  ["while «true &»; end", "Backgrounded commands can not be used as conditionals"],
  ["«name=value»", "Unsupported use of '='. In fish, please use 'set name value'."],
  ["«$status»", "$status is not valid as a command. See `help language#conditions`"],
  ["«(echo ls)» -l", "command substitutions not allowed in command position. Try var=(your-cmd) $var ..."],
  ["«builtin unheard-of»", "Unknown builtin 'unheard-of'"],
  ["echo (echo (echo $«?»))", "$? is not the exit status. In fish, please use $status."],
  ["echo $?; «end»", "'end' outside of a block"],
  ["a «<<END»\nEND ", "Missing 'END' to end this here-document"],
  ["a <<END\ncosts 5«$»\nEND", "Expected a variable name after this $."],
  ["«function» f; a <<END; end\nEND", "A here-document cannot cross the start or the end of a function"],
  ["echo a«[»1 # b]", "Unexpected end of string, square brackets do not match"],
];

Deno.test("each fault has fish's message and span", () => {
  for (const [marked, message] of FAULTS) {
    const source = marked.replace(/[«»]/g, "");
    const [{ start, end, message: found }] = parse(source, { ...DEFAULT_FEATURES, isBuiltin: () => false }).problems;
    assert.equal(`${source.slice(0, start)}«${source.slice(start, end)}»${source.slice(end)}`, marked);
    assert.equal(render(found), message);
  }
});
