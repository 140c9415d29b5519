"""Write a number as its cell's format shows it, which is its printed precision.

`0.0%` shows 0.5845 as 58.5%. No maintained library for Python applies these formats.
"""

import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal

# Quoted text, an escaped character, padding, a colour or condition, digits, or any other sign.
_PIECE = re.compile(
    r'"([^"]*)"|\\(.)|[_*].|\[[^]]*\]|([#0?,]*\.?[#0?]+(?:[eE][-+]0+)?|(?i:General))|(.)'
)
_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])+')
_CONDITION = re.compile(r"\[(<=?|>=?)(-?[0-9]*\.?[0-9]+)\]")
_GENERAL_DIGITS = 10  # As many as a column of the usual width shows.
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


def shown(value: float, number_format: str | None) -> str:
    if not math.isfinite(value):
        return str(value)
    section, value = _section(value, _SECTION.findall(number_format or "") or ["General"])
    pieces = _PIECE.findall(section)
    number = Decimal(f"{value:.15g}")
    numbers = sum(bool(digits) for _, _, digits, _ in pieces)
    # A fraction, a text's format, or "General" in another language, such as "Standard".
    is_unknown = numbers > 1 or (not numbers and any(other.isalpha() for *_, other in pieces))
    if is_unknown or section == "@":
        return _digits(number, "General")
    if any(other == "%" for *_, other in pieces):
        number *= 100
    return "".join(
        _digits(number, digits) if digits else quoted + escaped + other
        for quoted, escaped, digits, other in pieces
    )


def _section(value: float, sections: list[str]) -> tuple[str, float]:
    """Choose the part of a format that applies, such as the first of `[<0.001]"<0.001";0.000`."""
    if any(map(_CONDITION.search, sections)):
        return next((section for section in sections if _holds(section, value)), "General"), value
    if value < 0 and len(sections) > 1:
        return sections[1], -value
    return sections[2 if value == 0 and len(sections) > 2 else 0], value


def _holds(section: str, value: float) -> bool:
    found = _CONDITION.search(section)
    if not found:
        return True
    sign, limit = found[1], float(found[2])
    return "=" in sign if value == limit else (value < limit) == ("<" in sign)


def _digits(number: Decimal, pattern: str) -> str:
    if pattern.lower() == "general":
        return f"{float(number):.{_GENERAL_DIGITS}g}"
    mantissa, exponent, _ = pattern.upper().partition("E")
    decimals = mantissa.partition(".")[2][:30]
    if exponent:
        return f"{float(number):.{len(decimals)}E}"
    text = f"{_WIDE.quantize(number, Decimal(1).scaleb(-len(decimals))):f}"
    optional = len(decimals) - len(decimals.rstrip("#?"))
    return re.sub(rf"0{{0,{optional}}}$", "", text, count=1).rstrip(".")
