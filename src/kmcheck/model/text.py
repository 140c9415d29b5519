"""Write numbers, counts and lists for people to read."""

from collections.abc import Sequence
from fractions import Fraction

from kmcheck.model.table import Value

LONGEST_FRACTION = 10**12  # Past this a fraction says less than its decimals do.


def show(value: Value, digits: int = 6, *, fractions: bool = False) -> str:
    """Write a cell to `digits` significant digits, or if asked as a fraction if that is short."""
    if value is None:
        return "NA"
    if isinstance(value, str | int):
        return str(value)
    if fractions and isinstance(value, Fraction) and value.denominator < LONGEST_FRACTION:
        return str(value)
    nearest = float(value)
    if nearest.is_integer() and abs(nearest) < 2**53:
        return str(int(nearest))
    return f"{nearest:.{digits}g}"


def show_in_full(value: Value) -> str:
    """Write a cell with every digit that a float holds, as inputs and keys need."""
    if value is None or isinstance(value, str | int):
        return show(value)
    return repr(float(value)).removesuffix(".0")


def numbered(names: Sequence[str], form: str) -> list[str]:
    """Make names distinct by putting each repeat into `form` with its number: a, a-2, a-3."""
    counts = (names[: index + 1].count(name) for index, name in enumerate(names))
    return [form.format(name, n) if n > 1 else name for name, n in zip(names, counts, strict=True)]


def counted(number: int, noun: str, plural: str | None = None) -> str:
    """Write a number with its noun: "1 row", "1,200 rows"."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Sequence[str], last: str = "and") -> str:
    """Join items as a sentence does: "a, b and c"."""
    return f"{', '.join(items[:-1])} {last} {items[-1]}" if len(items) > 1 else "".join(items)
