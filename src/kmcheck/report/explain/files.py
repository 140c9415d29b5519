"""Write the page and the drawing that `explain --html` and `--svg` ask for."""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

from kmcheck.explain.explanation import Explanation
from kmcheck.model.errors import InputError
from kmcheck.model.files import writing
from kmcheck.report.explain.svg_imputations import imputations_svg
from kmcheck.report.explain.words import Notation


def write_pictures(
    figures: Sequence[Explanation],
    title: str,
    number: Notation,
    *,
    html: Path | None,
    svg: Path | None,
    keep: str,
    overwrite: bool,
) -> None:
    """Write both files or neither, and never over the input file `keep`."""
    taken = [os.path.realpath(keep)]
    for path in filter(None, (html, svg)):
        if os.path.realpath(path) in taken:
            raise InputError(path, None, "is named twice; each output needs a file of its own")
        taken.append(os.path.realpath(path))
    with ExitStack() as files:
        if html:
            from kmcheck.report.explain.page import render  # Jinja2 is slow to import.

            files.enter_context(writing(html, overwrite=overwrite)).write(
                render(figures, title, number)
            )
        if svg:
            files.enter_context(writing(svg, overwrite=overwrite)).write(
                imputations_svg(figures, title, number)
            )
