name: release

on:
  push:
    tags: ["v*"]
  # Builds and tests every file, and publishes nothing.
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        form: [packed, compiled, module]
        system:
          - { target: x86_64-unknown-linux-gnu, runner: ubuntu-24.04 }
          - { target: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm }
          - { target: x86_64-apple-darwin, runner: macos-15-intel }
          - { target: aarch64-apple-darwin, runner: macos-15 }
    runs-on: ${{ matrix.system.runner }}
    env:
      TARGET: ${{ matrix.system.target }}
    steps:
      - uses: actions/checkout@v4
      - if: matrix.form == 'packed'
        run: |
          npx -y deno@2.9.6 task pack
          mkdir dist/release
          mv dist/shoal "dist/release/shoal-packed-$TARGET"
          .ci/test-form "dist/release/shoal-packed-$TARGET"
      - if: matrix.form == 'compiled'
        run: |
          npx -y deno@2.9.6 task compile "$TARGET"
          .ci/test-form "dist/release/shoal-$TARGET"
      - if: matrix.form == 'module'
        run: |
          npx -y deno@2.9.6 task build
          mkdir dist/release
          cp dist/shoal.js dist/shoal.d.ts dist/release/
          .ci/test-form dist/release/shoal.js
      # shoal.js is the same on every system.
      - if: matrix.form != 'module' || matrix.system.target == 'x86_64-unknown-linux-gnu'
        uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.form }}-${{ matrix.system.target }}
          path: dist/release/

  publish:
    if: github.event_name == 'push'
    needs: build
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum shoal* > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes shoal* SHA256SUMS LICENSES.txt
        env:
          GH_TOKEN: ${{ github.token }}

  jsr:
    needs: publish
    runs-on: ubuntu-24.04
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - run: npx -y deno@2.9.6 task publish
