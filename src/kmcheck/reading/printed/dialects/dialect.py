"""The form in which one program's quirks are written down. Every field may be left out."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from kmcheck.model.claims import Stated

# Stands for a number in the patterns of `result_lines`. It only marks the number's place: the
# grammar in reading/shared/numerals.py reads it.
VALUE = r"(<? ?-?[0-9.]+(?:e[+-]?[0-9]+)?|NA|NaN|nan|NE)"


@dataclass(frozen=True)
class Dialect:
    """What the printouts of one program need beyond the general rules.

    A pattern is a regular expression. It must match a whole line or heading, whose runs of spaces
    have been made single. "Plain words" are those of vocabulary.yaml.
    """

    # Reads a line that starts a printout, such as "The PHREG Procedure". It is given what was
    # stated before, and returns what is stated from there on, or None for any other line.
    opens: Callable[[str, Stated], Stated | None] = lambda line, known: None

    # Whether such a line speaks only until the next title, as a command does. SAS's title of a
    # procedure speaks of all the tables that follow, whatever their own titles.
    one_table: bool = True

    # A command at the program's prompt, as "> fit". It is never a heading, and it ends a printout.
    command: str | None = None

    # A line that heads the rows of one group, and that group: "Stratum 1: arm = A" is "arm = A".
    group_headings: Mapping[str, str] = field(default_factory=dict)

    # How the titles start of the tables that follow the last group's, and are of all the groups.
    titles_of_all_groups: Sequence[str] = ()

    # Results outside a table, as in "Chisq= 1.8 on 1 degrees of freedom", with a heading in plain
    # words for each VALUE. Several may stand in one line, and a space matches any number of them.
    result_lines: Mapping[str, Sequence[str]] = field(default_factory=dict)

    # Lines that hold no result and are no sentence of a paper, such as "Signif. codes: ...".
    remarks: Sequence[str] = ()

    # A remark under a table that gives the horizon of its restricted means, as its first group.
    horizon_below: str | None = None

    # A line under a column without a header that gives its heading, as its first group.
    name_below: str | None = None

    # A heading or a row's label, and its plain words: "se.surv" is "SE of surv".
    spellings: Mapping[str, str] = field(default_factory=dict)

    # Headings that have their meaning only side by side, and their plain words. Case does not
    # matter, and "*" matches any heading.
    heading_runs: Mapping[tuple[str, ...], tuple[str, ...]] = field(default_factory=dict)

    # Knows the program's tables by their headings, where the line that opens them was not pasted.
    # It is given the headings and what was stated, and returns what is then known.
    recognises: Callable[[set[str], Stated], Stated] = lambda headings, known: known


def first_group(pattern: str, text: str) -> str | None:
    """Return the first group of the first match in a text."""
    match = re.search(pattern, text)
    return match[1] if match else None


def last_words(headings: set[str]) -> set[str]:
    """Return the last word of each heading in lower case, as those above it may have been lost."""
    return {heading.rpartition(" ")[2].lower() for heading in headings}
