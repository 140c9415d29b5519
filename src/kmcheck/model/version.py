"""Hold the version of the package, and that of its suite of checks."""

VERSION = "0.1.0"

# Rises whenever a release adds cases or checks. Each carries the number that added it.
SUITE = 3
