name: CI

on:
  pull_request:
  # The release workflow runs this for each push to main.
  workflow_call:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: .ci/run

  windows:
    runs-on: windows-latest
    timeout-minutes: 30
    steps:
      # Tests compare bytes, so line endings must stay as they are.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - name: First run, in PowerShell, with a pattern
        run: |
          npm start '--' convert 'examples\*.dxf' -o previews/ --dpi 100
          if (-not (Test-Path previews/bracket.png)) { exit 1 }
      - name: The same in cmd.exe
        shell: cmd
        run: npm start -- info examples\*.dxf --join 0.01
      - name: Test the command
        shell: cmd
        run: npm test -- apps/cli
