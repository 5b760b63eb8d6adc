name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian packages Chromium as a plain program, which the CSS page's tests need.
    container: debian:bookworm
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/run
