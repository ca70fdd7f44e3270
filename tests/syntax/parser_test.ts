import assert from "node:assert/strict";
import { parse as publicParse } from "../../src/api/syntax.ts";
import { render } from "../../src/i18n/message.ts";
import { NESTING_LIMIT } from "../../src/syntax/features.ts";
import { DEFAULT_FEATURES, parse, parseArguments } from "../../src/syntax/parser.ts";
import { describeProblem } from "../../src/syntax/problem.ts";

function report(source: string) {
  const [problem] = parse(source).problems;
  return problem && describeProblem(source, problem, render(problem.message), "");
}

function valueOf(word: string, features = DEFAULT_FEATURES) {
  const { value } = parseArguments(word, features).words[0];
  return JSON.parse(JSON.stringify(value, (key, inner) => key === "start" || key === "end" ? undefined : inner));
}

const text = (text: string) => ({ kind: "text", text });

Deno.test("only input that more text could mend is incomplete", () => {
  const mendable = ["a 'b", 'a "$(b', "a (b", "a |", "a &&\n", "begin", "if a; else", "{ a", "function f", "a \\"];
  mendable.push("begin --strict", "a <<E", "a <<E\nb\n", "a (b <<E\n)", "a <<E <<F\nE");
  const hopeless = ["a )", "a (begin)", "end", "a >", "a | ;", "begin; else", "a $?", "a b[1"];
  hopeless.push("a <<", "a (b <<E)", "a <<E\n$(b\nE", "a <<E\n$\nE", "function f; a <<E; end\nE");
  for (const source of mendable) assert.equal(parse(source).problems[0].incomplete, true, source);
  for (const source of hopeless) assert.equal(parse(source).problems[0].incomplete, false, source);
});

Deno.test("an unfinished script still yields what could be read", () => {
  const { body } = parse("first\nwhile second; third 'open");
  assert.deepEqual(body.map(({ first }) => first.stages[0].statement.kind), ["command", "while"]);
});

Deno.test("the parser reads on after a fault, and stays in its block", () => {
  const { body, problems } = parse("for a b; | c; d; end; end; e");
  assert.deepEqual(problems.map(({ start }) => start), [6, 9, 22]);
  const [loop, last] = body.map(({ first }) => first.stages[0].statement);
  assert.deepEqual([loop.kind === "for" && loop.body.length, last.kind, body.length], [2, "command", 2]);
  assert.equal(parse("end;".repeat(1000)).problems.length, 100);
});

Deno.test("begin has options only if a long one follows it as written", () => {
  const optionsOf = (source: string) => {
    const { statement } = parse(source).body[0].first.stages[0];
    return statement.kind === "block" ? statement.options.map(({ start, end }) => source.slice(start, end)) : "command";
  };
  assert.deepEqual(optionsOf("begin --a=(b) \\\n --c 5 $d; e; end"), ["--a=(b)", "--c", "5", "$d"]);
  for (
    const start of ["begin a --b", "begin -- a", "begin -x", "begin '--a'", "begin $a", "begin; --a", "begin\n--a"]
  ) {
    assert.deepEqual(optionsOf(`${start}; end`), [], start);
  }
  assert.deepEqual([optionsOf("{ --a; }"), optionsOf("begin --help")], [[], "command"]);
});

Deno.test("the public tree shows the options of begin and the text of here-documents", () => {
  const [block] = publicParse("begin --strict; a <<-E <<<b; end\n  text\n  E").children[0].children;
  const [option, job] = block.children;
  assert.deepEqual([option.value, ...job.children.map(({ children }) => children[0].value)], [
    "--strict",
    "a",
    "text\n",
    "b",
  ]);
});

Deno.test("every kind of nesting works up to the limit, and is refused in one line past it", () => {
  const shapes = [["", "begin;", "", "end;"], ["", "{ ", "", "}"], ["a ", "(a ", "", ")"], ["a ", "{b,", "", "}"]];
  shapes.push(["a ", "$b[", "1", "]"], ["a ", '"$(a ', "", ')"'], ["", "if ", "a;", "end;"], [
    "a ",
    "(a <<E\nE\n a ",
    "",
    ")",
  ]);
  for (const [start, open, middle, close] of shapes) {
    const nested = (depth: number) => start + open.repeat(depth) + middle + close.repeat(depth);
    assert.equal(report(nested(NESTING_LIMIT)), undefined);
    for (const depth of [NESTING_LIMIT + 1, 20_000]) {
      assert.match(report(nested(depth)), /^Nesting is deeper than 500 levels \(line \d+\)$/);
    }
  }
});

Deno.test("long flat constructs need no stack", () => {
  const many = 30_000;
  for (const source of ["not ".repeat(many) + "a", "a|".repeat(many) + "a", `if a;${"else if a;".repeat(many)}end`]) {
    assert.equal(report(source), undefined);
  }
});

Deno.test("braces expand only around a comma or a variable of their own", () => {
  assert.equal(valueOf("{ a }"), "{ a }");
  assert.deepEqual(valueOf("{ a ,' b'}"), [{ kind: "braces", choices: [[text("a")], [text(" b")]] }]);
  assert.deepEqual(valueOf("{{$v}}").map(({ kind }: { kind: string }) => kind), ["text", "braces", "text"]);
});

Deno.test("feature flags change how words are read", () => {
  assert.equal(valueOf("a?&b"), "a?&b");
  const old = { questionMarkIsWildcard: true, ampersandEndsWord: true, percentSelf: false };
  assert.deepEqual(valueOf("a?&b", old), [text("a"), { kind: "wildcard", pattern: "?" }]);
  assert.deepEqual([valueOf("%self"), valueOf("%self", old)], [[{ kind: "pid" }], "%self"]);
});

Deno.test("the caret allows for tabs and wide characters", () => {
  assert.equal(report("\t日本 \\xz"), "Invalid token '\\xz'\n\t日本 \\xz\n\t     ^~^");
});

Deno.test("a stray operator or quote is named, even inside a block", () => {
  assert.equal(report("begin; | a; end"), "Expected a string, but found a pipe\nbegin; | a; end\n       ^");
  assert.equal(report("a | 'b"), "Unexpected end of string, quotes are not balanced\na | 'b\n    ^");
});

Deno.test("faults in assignments and redirection targets are found before running", () => {
  for (const source of ["a=$? b", "a > $?"]) assert.match(report(source)!, /^\$\? is not the exit status/);
});

Deno.test("private-use characters can be written as escapes", () => {
  assert.equal(valueOf("\\uf600"), "\uf600");
});

Deno.test("text that may run inside a loop may break", () => {
  assert.deepEqual(parse("break", { ...DEFAULT_FEATURES, mayBreak: true }).problems, []);
});

Deno.test("a list of arguments holds only whole words", () => {
  const faults = ["a\\", "a | b", "a; {b,c} # d"].map((list) =>
    parseArguments(list).problems.map(({ message }) => render(message))
  );
  assert.deepEqual(faults, [["Expected a string, but found an incomplete token"], [
    "Expected a string, but found a pipe",
  ], []]);
});
