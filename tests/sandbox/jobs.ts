// Real jobs, each with the files that it starts from and the one preset that it gets.

export interface Job {
  needs: string[];
  preset?: string;
  /** Beside reading and writing the project's folder. */
  flags?: string[];
  files: Record<string, string>;
  /** Run by sh, outside the sandbox. */
  setUp?: string;
  /** It cannot be repeated in the same place. */
  runsOnce?: true;
  words: string[];
  output: RegExp;
}

const json = JSON.stringify;

export const JOBS: Record<string, Job> = {
  "npm install of a local package with a postinstall script, then npm test": {
    needs: ["node", "npm"],
    preset: "node",
    files: {
      "~/.npmrc": "//registry.invalid/:_authToken=CREDENTIAL\n",
      "dep/package.json": json({
        name: "dep",
        version: "1.0.0",
        bin: { dep: "bin.js" },
        scripts: { postinstall: "node build.js" },
      }),
      "dep/build.js": `require("fs").writeFileSync("built.js", "module.exports = 42")`,
      "dep/bin.js": `#!/usr/bin/env node\nconsole.log("answer", require("./built.js"))`,
      "package.json": json({ name: "app", version: "1.0.0", scripts: { test: "dep" } }),
    },
    setUp: "mv dep package; tar czf dep.tgz package; rm -r package",
    words: ["-c", "npm install --no-audit ./dep.tgz; and npm test"],
    output: /^answer 42$/m,
  },
  "a cargo build and its result": {
    needs: ["/usr/bin/cargo", "cc"],
    preset: "rust",
    flags: ["--allow-run=."],
    files: {
      "~/.cargo/credentials.toml": '[registry]\ntoken = "CREDENTIAL"\n',
      "Cargo.toml": '[package]\nname = "app"\nversion = "0.1.0"\nedition = "2021"\n',
      "build.rs": 'fn main() { println!("cargo:rustc-env=ANSWER=42"); }',
      "src/main.rs": 'fn main() { println!("answer {}", env!("ANSWER")); }',
    },
    words: ["-c", "cargo build -q; and target/debug/app"],
    output: /^answer 42$/m,
  },
  "a Python virtual environment with sqlite3, Pool, Manager and pty": {
    needs: ["/usr/bin/python3"],
    preset: "python",
    flags: ["--allow-run=."],
    files: {
      "job.py": `import multiprocessing as mp, os, pty, sqlite3, sys
if __name__ == "__main__":
    db = sqlite3.connect("data.db"); db.execute("create table if not exists t(n)"); db.execute("insert into t values (6)"); db.commit()
    with mp.Pool(2) as pool: seven = sum(pool.map(abs, [-3, 4]))
    with mp.Manager() as manager:
        shared = manager.dict(n=db.execute("select n from t").fetchone()[0] * seven)
        master, slave = pty.openpty(); os.write(slave, b"answer")
        print(os.read(master, 6).decode(), shared["n"], sys.prefix != sys.base_prefix)
`,
    },
    words: ["-c", "python3 -m venv venv; and venv/bin/python job.py; and venv/bin/pip list"],
    output: /^answer 42 True$/m,
  },
  "make with gcc": {
    needs: ["make", "gcc"],
    preset: "c",
    files: {
      "Makefile": "check: build/app\n\t@build/app\nbuild/app: src/main.c\n\tmkdir -p build\n\tgcc -o $@ $<\n",
      "src/main.c": '#include <stdio.h>\nint main(void) { printf("answer %d\\n", 42); }\n',
    },
    words: ["--exec", "make"],
    output: /^answer 42$/m,
  },
  "git clone and commit": {
    needs: ["git"],
    preset: "git",
    runsOnce: true,
    files: {
      "~/.gitconfig": '[user]\n\tname = Ada L\n\temail = ada@example.org\n[http]\n\textraHeader = "CREDENTIAL"\n',
      "origin/docs/readme": "one\n",
    },
    setUp: "cd origin; git init -q -b main; git add .; git -c user.name=n -c user.email=e commit -qm first",
    words: [
      "-c",
      "git clone -q origin copy; and cd copy; and git mv docs manual; and git commit -qm second; and git log -1 --format='%an %ae %s'",
    ],
    output: /^Ada L ada@example.org second$/m,
  },
  "Java with a temporary file": {
    needs: ["java", "javac"],
    preset: "java",
    files: {
      "Main.java": `import java.nio.file.*;
public class Main { public static void main(String[] words) throws Exception {
  Path path = Files.createTempFile("job", ".txt"); Files.writeString(path, "answer 42"); System.out.println(Files.readString(path));
} }`,
    },
    words: ["-c", "javac -d classes Main.java; and java -cp classes Main"],
    output: /^answer 42$/m,
  },
  "a bash installer that uses mktemp": {
    needs: ["bash"],
    files: {
      "payload/tool": "#!/bin/sh\necho answer 42\n",
      "install.sh": `set -euo pipefail
work=$(mktemp -d); trap 'rm -rf "$work"' EXIT
tar czf "$work/tool.tgz" -C payload tool; tar xzf "$work/tool.tgz" -C "$work"
diff <(cat "$work/tool") payload/tool
cat >"$work/note" <<END
installed
END
install -D -m 755 "$work/tool" prefix/bin/tool; mv "$work/note" prefix; ln -sf bin/tool prefix/run
prefix/run
`,
    },
    words: ["--exec", "bash", "install.sh"],
    output: /^answer 42$/m,
  },
  "go build and its result": {
    needs: ["go"],
    preset: "go",
    flags: ["--allow-run=."],
    files: {
      "go.mod": "module app\n",
      "main.go": 'package main\nimport "os"\nfunc main() { os.Stdout.WriteString("answer 42\\n") }\n',
    },
    words: ["-c", "go build; and ./app"],
    output: /^answer 42$/m,
  },
};
