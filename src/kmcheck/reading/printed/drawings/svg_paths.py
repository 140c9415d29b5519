"""Read the small languages inside SVG's attributes: paths, transforms, lengths and colours."""

import math
import re

from kmcheck.reading.printed.drawings.canvas import Affine, PathOutline, require_few_paths
from kmcheck.reading.printed.drawings.drawing import Colour, PagePoint

_NUMBER = re.compile(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
_COMMAND = re.compile(r"([MLHVCSQTAZ])([^MLHVCSQTAZ]*)", re.IGNORECASE)
_ARGUMENTS = {"M": 2, "L": 2, "H": 1, "V": 1, "C": 6, "S": 4, "Q": 4, "T": 2, "A": 7}
_PIXELS_IN = {"pt": 4 / 3, "pc": 16, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}


def numbers_in(text: str) -> list[float]:
    return list(map(float, _NUMBER.findall(text)))


def length_of(text: str | None, whole: float = 0, em: float = 16) -> float:
    """Give a length in pixels. `whole` is what 100% stands for."""
    number = _NUMBER.search(text or "")
    if not text or not number:
        return 0
    units = _PIXELS_IN | {"%": whole / 100, "em": em}
    return float(number[0]) * units.get(text[number.end() :].strip(), 1)


def colour_of(text: str) -> tuple[Colour, float] | None:
    """Give a colour with its opacity, or None if it shows nothing. A gradient counts as grey."""
    if re.fullmatch("#[0-9a-fA-F]{6}", text):
        red, green, blue = bytes.fromhex(text[1:])
        return (red, green, blue), 1
    if text == "none":
        return None
    from tinycss2.color3 import RGBA, parse_color  # Plotting programs seldom need it.

    colour = parse_color(text)
    if not isinstance(colour, RGBA):
        return (128, 128, 128), 1
    red, green, blue = (round(255 * min(max(part, 0), 1)) for part in colour[:3])
    return ((red, green, blue), colour.alpha) if colour.alpha else None


def matrix_of(transform: str) -> Affine:
    matrix = Affine()
    for name, arguments in re.findall(r"([a-zA-Z]{5,9})\s*\(([^()]*)\)", transform):
        matrix = _transform(name, numbers_in(arguments)).then(matrix)
    return matrix


def _transform(name: str, numbers: list[float]) -> Affine:
    match name, numbers:
        case "matrix", [_, _, _, _, _, _]:
            return Affine(*numbers)
        case "translate", [x, *rest]:
            return Affine(e=x, f=rest[0] if rest else 0)
        case "scale", [x, *rest]:
            return Affine(a=x, d=rest[0] if rest else x)
        case "rotate", [degrees]:
            return Affine.turn(degrees)
        case "rotate", [degrees, x, y]:
            return Affine(e=-x, f=-y).then(Affine.turn(degrees)).then(Affine(e=x, f=y))
        case "skewX", [degrees]:
            return Affine(c=math.tan(math.radians(degrees)))
        case "skewY", [degrees]:
            return Affine(b=math.tan(math.radians(degrees)))
    return Affine()


def outline_of(path: str) -> PathOutline:
    """Read a path's `d`. An arc, which only symbols have, is taken as its chord."""
    outline = PathOutline()
    control: PagePoint | None = None  # The last one, which a smooth curve mirrors.
    points = 0
    for letter, arguments in _COMMAND.findall(path):
        command, numbers = letter.upper(), numbers_in(arguments)
        if command == "Z":
            outline.close()
            continue
        points += len(numbers) // 2
        require_few_paths(len(outline.lines), points)
        count = _ARGUMENTS[command]
        for start in range(0, len(numbers) - count + 1, count):
            given = _points(command, numbers[start : start + count], outline, letter.islower())
            control = _follow("L" if command == "M" and start else command, given, control, outline)
    return outline


def _points(
    command: str, numbers: list[float], outline: PathOutline, is_relative: bool
) -> list[PagePoint]:
    x, y = outline.position
    across, down = (x, y) if is_relative else (0, 0)
    if command == "H":
        return [(across + numbers[0], y)]
    if command == "V":
        return [(x, down + numbers[0])]
    numbers = numbers[-2:] if command == "A" else numbers
    return [(across + x, down + y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]


def _follow(
    command: str, points: list[PagePoint], control: PagePoint | None, outline: PathOutline
) -> PagePoint | None:
    """Draw one piece, and return its last control point."""
    here = outline.position
    if command in "ST":
        mirrored = (2 * here[0] - control[0], 2 * here[1] - control[1]) if control else here
        points = [mirrored, *points]
    if command == "M":
        outline.move_to(points[0])
    elif command in "CS":
        outline.curve_to(*points)
    elif command in "QT":
        (x, y), end = points
        first, second = (((2 * x + near[0]) / 3, (2 * y + near[1]) / 3) for near in (here, end))
        outline.curve_to(first, second, end)
    else:
        outline.line_to(points[0])
    return points[-2] if points[1:] else None
