name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # .ci/run installs browsers from Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: npm install --global npm@11
      # The checkout belongs to another user than the container's, which git and Firefox refuse.
      - run: git config --global --add safe.directory "$PWD" && bash .ci/run
        env:
          HOME: /root
