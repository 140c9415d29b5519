"""Line up cells in columns for a terminal."""

from collections.abc import Iterable, Iterator, Sequence


def width(text: str) -> int:
    """Return how many places of a terminal the text takes. A Chinese character takes two."""
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def aligned(
    rows: Iterable[Sequence[str]], widths: Sequence[int], left: Sequence[bool]
) -> Iterator[str]:
    """Yield each row as a line, padded to the widths. `left` says which columns align left."""
    for row in rows:
        cells = []
        for text, room, to_left in zip(row, widths, left, strict=True):
            padding = " " * (room - width(text))
            cells.append(text + padding if to_left else padding + text)
        yield "  ".join(cells).rstrip() + "\n"
