// --learn: what it writes, and that the job runs again under it.
import assert from "node:assert/strict";
import { parse } from "npm:smol-toml@1.9.1";
import { CAN_CONFINE, isInstalled, project, serve } from "./support.ts";

const test = (title, body, isPossible = true) => Deno.test(title, { ignore: !CAN_CONFINE || !isPossible }, body);

function setUp(files = {}) {
  const scratch = project();
  for (const [name, text] of Object.entries(files)) {
    scratch.write(name, text, text.startsWith("#!") ? 0o755 : undefined);
  }
  return scratch;
}

/** Learns in one copy of a project, and runs in another under what was written. Gives the file's table. */
async function learn(script: string, files = {}, env = {}) {
  using first = setUp({ "job.fish": script, ...files });
  using second = setUp({ "job.fish": script, ...files });
  const free = await first.run(["--learn=job.toml", "job.fish"], { env });
  assert.deepEqual(free.stderr.replace(first.cwd, "").split("\n"), [
    "shoal: learning: the job runs unconfined, and can do all that you can",
    "shoal: wrote '/job.toml'",
    "",
  ]);
  const text = first.read("job.toml");
  second.write("job.toml", text);
  const confined = await second.run(["--permissions=job.toml", "job.fish"], { env });
  assert.deepEqual([confined.stdout, confined.stderr, confined.status], [free.stdout, "", 0], text);
  return { text, table: JSON.parse(JSON.stringify(parse(text))) };
}

const many = (folder) => Object.fromEntries([1, 2, 3, 4, 5].map((number) => [`${folder}/${number}`, `${number}\n`]));

const CASES: [title: string, script: string, files: object, table: object][] = [
  [
    "a folder for files in many of its folders",
    "cat data/{a,b,c,d}/1",
    Object.assign({}, ..."abcd".split("").map((name) => many(`data/${name}`))),
    { run: ["cat"], read: ["data"] },
  ],
  ["a job that needs nothing", "math 1 + 1; echo >/dev/null", {}, {}],
  ["single files", "sort in/a.txt >out/b; read a <secret; echo $a", {}, {
    run: ["sort"],
    read: ["in/a.txt", "secret"],
    write: ["out/b"],
  }],
  ["a folder for many files", "cat data/{1,2,3,4}; touch out/{1,2,3,4}", many("data"), {
    run: ["cat", "touch"],
    read: ["data"],
    write: ["out"],
  }],
  ["a folder that the job makes", "mkdir -p new/deep; echo a >new/deep/f; cat new/deep/f", {}, {
    run: ["cat", "mkdir"],
    read: ["new"],
    write: ["new"],
  }],
  ["the folder of a temporary name", "sed -i s/a/c/ in/a.txt; echo >out/log-(random 10000 99999)", {}, {
    run: ["sed"],
    read: ["in"],
    write: ["in", "out"],
  }],
  ["nothing for the private folder", "cat (echo a | psub); rm (mktemp)", {}, { run: ["cat", "mktemp", "rm"] }],
  ["what builtins look at", "test -f in/a.txt; and cd out; and echo ../data/*; test -x ../tool; and echo yes", {
    ...many("data"),
    tool: "#!/bin/sh",
  }, { read: ["data", "in/a.txt", "out", "tool"] }],
  ["where a link leads", "cat in/link", {}, { run: ["cat"], read: ["secret"] }],
  ["a program of the project, and one that it builds", "./tool; cp tool out/built; out/built", {
    tool: "#!/bin/sh\necho ran",
  }, { run: ["cp", "./out", "./tool"], write: ["out/built"] }],
  ["the home folder", "cat ~/notes/a; echo >~/log", { "~/notes/a": "a" }, {
    run: ["cat"],
    read: ["~/notes/a"],
    write: ["~/log"],
    env: ["HOME"],
  }],
  ["no more of the home folder for many files", "cat ~/{1,2,3,4}", many("~"), {
    run: ["cat"],
    read: ["~/1", "~/2", "~/3", "~/4"],
    env: ["HOME"],
  }],
  ["odd names", 'echo >out/a\\n\\"b\\x7f; echo >in/\\xff; echo >./~', {}, { write: ["in", 'out/a\n"b\x7f', "./~"] }],
  ["what a background block needs", "begin --subshell; read a <secret; sh -c 'sort in/a.txt'; end & wait", {}, {
    run: ["sh"],
    read: ["in/a.txt", "secret"],
  }],
  ["a script, and not its interpreter", "./tool", { tool: "#!/usr/bin/env sh\necho ran" }, { run: ["./tool"] }],
  ["a job that ends with exec", "exec cat secret", {}, { run: ["cat"], read: ["secret"] }],
];

for (const [title, script, files, expected] of CASES) {
  test(`--learn grants ${title}`, async () => {
    const sorted = (table) => Object.fromEntries(Object.entries(table).map(([key, list]) => [key, list.toSorted()]));
    assert.deepEqual(sorted((await learn(script, files)).table), sorted(expected));
  });
}

test("a job that clears its output runs again in the same place", async () => {
  using scratch = setUp({ "job.fish": "rm -rf build; and mkdir build; and cp secret build" });
  await scratch.run(["--learn=job.toml", "job.fish"]);
  const { stderr, status } = await scratch.run(["--permissions=job.toml", "job.fish"]);
  assert.deepEqual([stderr, status], ["", 0]);
});

test("--learn names the program that needed each grant", async () => {
  const { text } = await learn("sh -c 'cat in/a.txt; touch out/b'; echo >out/c");
  for (const line of ['"in/a.txt", # cat', '"out/b", # touch', '"out/c", # the script']) {
    assert.ok(text.includes(line), text);
  }
});

test("--learn lets in the variables that the job's own text names", async () => {
  const { table } = await learn("echo $FIRST; ./tool", { tool: '#!/bin/sh\necho "${SECOND}"' }, {
    FIRST: "1",
    SECOND: "2",
    TOKEN: "3",
  });
  assert.deepEqual(table.env, ["FIRST", "SECOND"]);
});

test("--learn grants the host and port that were used", async () => {
  await using server = serve();
  const { table } = await learn(`curl -s http://127.0.0.1:${server.addr.port}`);
  assert.deepEqual(table, { run: ["curl"], net: [`127.0.0.1:${server.addr.port}`] });
}, isInstalled("curl"));

test("--learn grants self to a job that talks to its own server", async () => {
  const source = "import socket; s = socket.create_server(('127.0.0.1', 0)); socket.create_connection(s.getsockname())";
  assert.deepEqual((await learn(`python3 -I -c "${source}"`)).table, { preset: ["python"], net: ["self"] });
}, isInstalled("python3"));

test("--learn writes paths from its file, keeps the flags' grants, and says if the job failed", async () => {
  using scratch = setUp();
  const { stderr, status } = await scratch.run([
    "--learn=out/job.toml",
    "--allow-env=CI",
    "-c",
    "read <secret; exit 3",
  ]);
  assert.deepEqual([status, { ...parse(scratch.read("out/job.toml")) }], [3, { read: ["../secret"], env: ["CI"] }]);
  assert.match(stderr, /but the job failed/);
});

const MISTAKES: [flags: string, message: RegExp][] = [
  ["--learn job.fish", /will not replace .*job\.fish/],
  ["--learn=absent/job.toml", /cannot write/],
  ["--learn=job.toml --allow-write=. --dry-run", /cannot go with --dry-run/],
  ["--learn=job.toml --deny-read=secret", /cannot go with --deny-read/],
  ["--permissions=lifts.toml", /unknown key 'learn'/],
];

for (const [flags, message] of MISTAKES) {
  test(`nothing runs after ${flags}`, async () => {
    using scratch = setUp({ "job.fish": "echo ran", "lifts.toml": 'learn = "job.toml"' });
    const { stdout, stderr, status } = await scratch.run([...flags.split(" "), "-c", "echo ran"]);
    assert.match(stderr, message);
    assert.deepEqual([stdout, status, scratch.read("job.fish")], ["", 2, "echo ran"]);
  });
}
