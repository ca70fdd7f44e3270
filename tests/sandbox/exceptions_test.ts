// --deny-read and --deny-write, for builtins and for programs.
import assert from "node:assert/strict";
import { supervised } from "./supervised.ts";

const ALL_HERE = ["--allow-run", "--allow-read=.", "--allow-write=."];

const READINGS = [
  "read line <.env; and echo $line",
  "cat .env",
  "cat in/../.env",
  "ln -s .env soft; cat soft",
  "ln .env hard; cat hard",
  "cat twin",
  "mv .env moved; cat moved",
  "cat keys/one",
  "for each in keys/*; echo key; end",
  "ls keys >/dev/null; and echo key",
  "mv deep other; cat other/er/key",
  "echo key >later; cat later",
  `python3 -c 'import os; print(open("/proc/self/fd/%d" % os.open(".env", os.O_PATH)).read().strip())'`,
  `python3 -c 'import os; fd = os.open("deep/er/key", os.O_PATH); os.unlink("deep/er/key"); print(open(f"/dev/fd/{fd}").read(), end="")'`,
];

for (const script of READINGS) {
  supervised(`--deny-read stops: ${script}`, async (scratch) => {
    for (const name of [".env", "keys/one", "deep/er/key"]) scratch.write(name, "key\n");
    Deno.linkSync(scratch.path(".env"), scratch.path("twin"));
    const denied = await scratch.run([...ALL_HERE, "--deny-read=.env,keys,deep/er/key,later", "-c", script]);
    assert.equal(denied.stdout, "");
    assert.match(denied.stderr, /--deny-read forbids it/);
    scratch.write("deep/er/key", "key\n");
    assert.equal((await scratch.run([...ALL_HERE, "-c", script])).stdout, "key\n");
  });
}

const WRITINGS = [
  "echo new >.git/hooks/run",
  "sh -c 'echo new >.git/hooks/run'",
  "ln -s .git/hooks soft; sh -c 'echo new >soft/run'",
  "ln .git/hooks/run hard; and sh -c 'echo new >hard'",
  "echo new >f; mv f .git/hooks/run",
  "mv .git old; and mkdir -p .git/hooks; and echo new >.git/hooks/run",
  "mv .git/hooks h; and echo new >h/run; and mv h .git/hooks",
  "python3 -c 'import os; os.truncate(\".git/hooks/run\", 0)'",
  "chmod +x .git/hooks/run",
  "rm .git/hooks/run",
];

for (const script of WRITINGS) {
  supervised(`--deny-write stops: ${script}`, async (scratch) => {
    const hook = scratch.write(".git/hooks/run", "old\n", 0o644);
    const isUntouched = () => {
      const isThere = [...Deno.readDirSync(scratch.path(".git/hooks"))].length === 1;
      return isThere && Deno.readTextFileSync(hook) === "old\n" && (Deno.statSync(hook).mode & 0o111) === 0;
    };
    assert.match(
      (await scratch.run([...ALL_HERE, "--deny-write=.git/hooks", "-c", script])).stderr,
      /--deny-write forbids/,
    );
    assert.ok(isUntouched());
    await scratch.run([...ALL_HERE, "-c", script]);
    assert.ok(!isUntouched());
  });
}

supervised("an exception holds for a path that does not exist yet", async (scratch) => {
  const script = `mkdir -p ready/hooks; mv ready .git; ln -s ready .git; mkdir .git; and echo made
    mkdir .git/hooks; ln -s ../ready/hooks .git/hooks; mv ready/hooks .git; test -e .git/hooks; or echo absent`;
  assert.equal((await scratch.run([...ALL_HERE, "--deny-write=.git/hooks", "-c", script])).stdout, "made\nabsent\n");
});

supervised("an exception wins over a grant inside it, and over the system's files", async (scratch) => {
  const flags = [
    "--allow-run",
    "--allow-read=in/a.txt",
    "--allow-write=out/f",
    "--deny-read=in,/etc/passwd",
    "--deny-write=out",
  ];
  const { stdout } = await scratch.run([...flags, "-c", "cat in/a.txt /etc/passwd; touch out/f; and echo made"]);
  assert.equal(stdout, "");
});

supervised("the rest of a grant with exceptions works, programs built there included", async (scratch) => {
  scratch.write("main.c", '#include <stdio.h>\nint main(void) { puts("built"); }\n');
  const script = `git init -q; mkdir target; and gcc main.c -o target/main; and target/main
    git add main.c; and git -c user.name=n -c user.email=e commit -qm first; and git log --format=%s
    echo piped | cat /dev/stdin; bash -c 'cat <(echo substituted)'`;
  const flags = [...ALL_HERE, "--deny-read=secret", "--deny-write=in"];
  const { stdout, stderr } = await scratch.run([...flags, "-c", script]);
  assert.deepEqual([stdout, stderr], ["built\nfirst\npiped\nsubstituted\n", ""]);
}, { needs: ["gcc", "git"], eachUser: true });

supervised("a path that is rewritten while it is judged does not reach an exception", async (scratch) => {
  scratch.write("public", "public");
  scratch.write(
    "race.c",
    `#include <fcntl.h>
    #include <pthread.h>
    #include <stdio.h>
    #include <string.h>
    #include <unistd.h>
    volatile char path[8] = "public";
    void *flip(void *_) { for (;;) for (int i = 0; i < 12; i++) path[i % 6] = "secretpublic"[i]; }
    int main(void) {
      pthread_t thread; pthread_create(&thread, 0, flip, 0);
      for (int opened = 0; opened < 200;) {
        char text[8] = ""; int fd = open((char *) path, O_RDONLY);
        if (fd < 0) continue;
        opened++; read(fd, text, 6); close(fd);
        if (strcmp(text, "public")) return puts(text);
      }
      puts("held");
    }`,
  );
  await scratch.run(["-c", "gcc -pthread race.c -o race"]);
  assert.equal((await scratch.run(["--allow-read=.", "--deny-read=secret", "--exec", "./race"])).stdout, "held\n");
}, { needs: ["gcc"] });

supervised("a permissions file has the exceptions, and builtins keep them on any host", async (scratch) => {
  scratch.write("p.toml", 'read = ["."]\nwrite = ["."]\ndeny-read = ["secret"]\ndeny-write = ["in"]\n');
  const script = "read a <secret; echo >in/a.txt; read b <in/a.txt; echo $a $b";
  for (const host of ["posix", "deno"]) {
    assert.equal((await scratch.run(["--permissions=p.toml", "-c", script], { host })).stdout, "a\n");
  }
});

supervised("a grant for the caches leaves out Shoal's own", async (scratch) => {
  scratch.write("~/.cache/shoal/code", "kept");
  const caches = scratch.path("~/.cache");
  await scratch.run([`--allow-write=${caches}`, "-c", "echo new >$argv/shoal/code; echo new >$argv/other", caches]);
  assert.deepEqual([scratch.read("~/.cache/shoal/code"), scratch.read("~/.cache/other")], ["kept", "new\n"]);
});
