# Runs the README's first command on a fresh checkout, with each system's own compiler.
# Untested on real runners: it has only been checked against the workflow schema.
name: First command

on: [push, pull_request, workflow_dispatch]

permissions:
  contents: read

jobs:
  first-command:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, command: scripts/ratio-conformance }
          - { os: macos-latest, command: scripts/ratio-conformance }
          - { os: windows-latest, command: 'py scripts\ratio-conformance' }
    name: ${{ matrix.os }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      # No setup-python: the command has to work with the Python that a system comes with.
      - uses: actions/checkout@v4
      - if: runner.os == 'Windows'
        uses: ilammy/msvc-dev-cmd@v1 # Puts cl on PATH.
      - run: ${{ matrix.command }}
      # A runner's library may be newer than the bundled lists; `bless` updates them from this.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: results-${{ matrix.os }}
          path: build/ratio-conformance/results.json
          if-no-files-found: ignore
