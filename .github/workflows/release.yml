name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          - { target: x86_64-unknown-linux-gnu, runner: ubuntu-24.04 }
          - { target: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm }
          - { target: x86_64-apple-darwin, runner: macos-15-intel }
          - { target: aarch64-apple-darwin, runner: macos-15 }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - run: npx -y deno@2.9.6 task compile ${{ matrix.target }}
      - run: .ci/smoke "$PWD/dist/release/shoal-${{ matrix.target }}"
      - name: Add the one-file bundle
        if: matrix.target == 'x86_64-unknown-linux-gnu'
        run: npx -y deno@2.9.6 task build && cp dist/shoal.js dist/release/
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: dist/release/

  publish:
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
