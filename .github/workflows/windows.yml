# Runs the commands on real Windows. .ci/run tries the same tests under Wine.
name: windows

on: [push, pull_request]

permissions:
  contents: read

jobs:
  commands:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -m pip install -c constraints.txt ".[files,pytest]"
      - run: python -m pytest -q -m windows tests/windows
