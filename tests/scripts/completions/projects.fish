# only: shoal
source (status dirname)/fixtures/offers.fish
# A command that is not installed gets no completions.
for name in make npm deno cargo
    function $name
    end
end
mkdir -p sub src/bin examples

printf '%s\n' 'CC := cc' 'X = $(shell touch ran)' 'include extra.mk' '.PHONY: all tidy' 'all lib: a.o ## Build it' \t'echo a: b' '%.o: %.c' >Makefile
printf '%s\n' 'include Makefile' 'extra:' >extra.mk
echo 'inner:' >sub/Makefile
offers 'make '
complete --do-complete='make al'
offers 'make -C sub '
offers 'make --file=sub/Makefile '
test -e ran
or echo nothing ran

echo '{"name": "scripts", "config": {"scripts": {"no": "1"}}, "scripts": {"build": "tsc \"a\" {b}", "test:unit": "x"},
  "dependencies": {"left": "1"}, "devDependencies": {"@scope/right": "2"}}' >package.json
complete --do-complete='npm run '
offers 'npm uninstall '
printf '%s\n' '{ // "tasks": {"no": ""}' '"tasks": {"dev": {"command": "a"}, /* b */ "start": "https://c"}}' >deno.jsonc
cd sub
offers 'deno task '
cd ..

printf '%s\n' '[package]' 'name = "crate"' '[features]' 'fast = []' 'safe = []' '[dev-dependencies]' 'helper = "1"' '[[bin]]' 'name = "named"' >Cargo.toml
touch src/bin/found.rs examples/demo.rs
offers 'cargo build --features fast,s'
offers 'cargo run --bin '
offers 'cargo run --example '
offers 'cargo remove '
