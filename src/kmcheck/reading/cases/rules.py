"""List the rules of the specification that a case may cite, and look up their text.

A test holds these ids to docs/specification.md.
"""

import re
from functools import cache
from importlib import resources

_COUNTS = {
    "DATA": 9,
    "RISK": 11,
    "KM": 9,
    "CI": 9,
    "NA": 4,
    "LT": 9,
    "Q": 6,
    "RD": 9,
    "TB": 4,
    "RM": 3,
    "GR": 2,
    "LR": 8,
    "HR": 9,
    "DF": 4,
    "AJ": 4,
    "GT": 3,
    "FU": 2,
}
RULES = tuple(f"{part}-{n}" for part, count in _COUNTS.items() for n in range(1, count + 1))


def rule_text(rule: str) -> str:
    """Return a rule in plain text. A rule of a user's own has none."""
    return _specification().get(rule, "")


def rule_heading(part: str) -> str:
    """Return the heading of the section that holds the rules of this part, such as KM."""
    return _specification().get(part, "")


@cache
def _specification() -> dict[str, str]:
    """Read each rule's text, and each part's heading, from the shipped specification."""
    text = (resources.files("kmcheck.docs") / "specification.md").read_text(encoding="utf-8")
    found = {}
    for section in text.split("\n## "):
        for part, number, words in re.findall(
            r"(?m)^- \*\*(\w+)-(\d+)\*\* (.*(?:\n  .*)*)", section
        ):
            found[f"{part}-{number}"] = " ".join(words.replace("`", "").split())
            found.setdefault(part, section.partition("\n")[0])
    return found
