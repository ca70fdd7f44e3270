name: ci

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run

  # The committed machine code is Debian 12's, and other compilers make other bytes.
  native:
    runs-on: ubuntu-24.04
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update -q && apt-get install -qy --no-install-recommends gcc gcc-aarch64-linux-gnu
      - run: cp -r . /tmp/committed && npx -y deno@2.9.6 task native && diff -r /tmp/committed .
