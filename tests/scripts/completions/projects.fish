# only: shoal
source $fixtures/offers.fish

### targets and scripts come from the project's files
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
#> make | all extra lib tidy
complete --do-complete='make al'
#> all	Build it
offers 'make -C sub '
#> make -C sub | inner
offers 'make --file=sub/Makefile '
#> make --file=sub/Makefile | inner
test -e ran
or echo nothing ran
#> nothing ran

echo '{"name": "scripts", "config": {"scripts": {"no": "1"}}, "scripts": {"build": "tsc \"a\" {b}", "test:unit": "x"},
  "dependencies": {"left": "1"}, "devDependencies": {"@scope/right": "2"}}' >package.json
complete --do-complete='npm run '
#> build	tsc "a" {b}
#> test:unit	x
offers 'npm uninstall '
#> npm uninstall | @scope/right left
printf '%s\n' '{ // "tasks": {"no": ""}' '"tasks": {"dev": {"command": "a"}, /* b */ "start": "https://c"}}' >deno.jsonc
cd sub
offers 'deno task '
#> deno task | build dev start test:unit
cd ..

printf '%s\n' '[package]' 'name = "crate"' '[features]' 'fast = []' 'safe = []' '[dev-dependencies]' 'helper = "1"' '[[bin]]' 'name = "named"' >Cargo.toml
touch src/bin/found.rs examples/demo.rs
offers 'cargo build --features fast,s'
#> cargo build --features fast,s| fast,safe
offers 'cargo run --bin '
#> cargo run --bin | found named
offers 'cargo run --example '
#> cargo run --example | demo
offers 'cargo remove '
#> cargo remove | helper
