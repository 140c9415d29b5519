"""Render self-contained HTML pages from templates. All but kmcheck's own drawings is escaped."""

from functools import cache
from xml.etree.ElementTree import Element

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from kmcheck.model.text import counted, show, show_in_full
from kmcheck.report.shared import svg
from kmcheck.report.shared.escape import printable


def page(template: str, **values: object) -> str:
    """Fill one of the files in `report/templates` with these values."""
    return _environment().get_template(template).render(values)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("kmcheck.report"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_spelled_out,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {
        "counted": counted,
        "show": show,
        "in_full": show_in_full,
        "inline": _inline,
    }
    return environment


def _spelled_out(value: object) -> object:
    if isinstance(value, Markup):
        return Markup(printable(value))
    return printable(value) if isinstance(value, str) else value


def _inline(drawing: Element) -> Markup:
    return Markup(svg.markup(drawing))
