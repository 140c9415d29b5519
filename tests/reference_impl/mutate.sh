#!/usr/bin/env bash
# Runs mutmut on reference_impl/, in a copy laid out as the package is installed.
# Usage: mutate.sh FOLDER, with a Python on the PATH that has mutmut, pytest and kmcheck's
# dependencies, and numpy and scipy, but not kmcheck.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
mkdir -p "$1/src"
cd "$1"
cp -r "$root/src/kmcheck" src/
cp -r "$root/reference_impl" "$root/cases" src/kmcheck/
cp -r "$root/tests" "$root/cases" "$root/docs" .
cat > pyproject.toml <<'END'
[tool.mutmut]
source_paths = ["src/kmcheck"]
only_mutate = ["src/kmcheck/reference_impl/*"]
also_copy = ["cases", "docs"]
pytest_add_cli_args_test_selection = [
    "tests/reference_impl",
    "tests/power/test_cases.py::test_reference_reproduces",
    "--ignore=tests/reference_impl/test_every_invariant.py",
]

[tool.pytest.ini_options]
pythonpath = ["tests"]
addopts = "--import-mode=importlib"
END
mutmut run --max-children 2
mutmut results
