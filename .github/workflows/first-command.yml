# Runs the README's first command on a fresh checkout, with each system's own compiler.
# Untested on real runners: it has been checked against the workflow schema, and its cmd step
# has run under Wine with stand-ins for Visual Studio.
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
      - uses: actions/checkout@v7
      - name: Put cl on PATH
        if: runner.os == 'Windows'
        shell: cmd
        run: |
          for /f "delims=" %%i in ('vswhere -latest -products * -requires Microsoft.VisualStudio.Component.VC.Tools.x86.x64 -property installationPath') do set "studio=%%i"
          call "%studio%\VC\Auxiliary\Build\vcvarsall.bat" x64
          if errorlevel 1 exit /b 1
          >>"%GITHUB_ENV%" echo PATH=%PATH%
          >>"%GITHUB_ENV%" echo INCLUDE=%INCLUDE%
          >>"%GITHUB_ENV%" echo LIB=%LIB%
      - run: ${{ matrix.command }}
      # A runner's library may be newer than the bundled lists; `bless` updates them from this.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: results-${{ matrix.os }}
          path: build/ratio-conformance/results.json
          if-no-files-found: ignore
