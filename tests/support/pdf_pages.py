"""Tables, running text and drawings to set on the page of a small PDF."""

from support.documents import at

HEADER = ["", "Drug", "Placebo"]


BODY = [["Events", "12", "20"], ["Median", "14.2", "9.1"], ["Rate", "0.61", "0.42"]]


def table(cells, top=100, step=16, columns=(50, 220, 340, 440, 520), **options):
    return [
        at(x, top + step * number, text, **options)
        for number, row in enumerate(cells)
        for x, text in zip(columns, row, strict=False)
        if text
    ]


def column(x, top, lines):
    return [at(x, top + 12 * number, line) for number, line in enumerate(lines)]


TEXT = [
    "The patients were followed for three years after",
    "they were assigned to one of the two arms, and",
    "most of them were seen at every planned visit of",
    "the trial, as the committee had asked of them all.",
]


def stroke(*points):
    """A line through points that are given from the top left of the page."""
    moves = (f"{x} {800 - y} {'l' if index else 'm'}" for index, (x, y) in enumerate(points))
    return f"{' '.join(moves)} S\n"


def image(x, y, width, height):
    return (
        f"q {width} 0 0 {height} {x} {800 - y - height} cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q\n"
    )


def plot(x=100, y=200):
    """A stepped curve with its axes, 200 wide and 100 high from this top left corner."""
    steps = [(x + 20 * ((at + 1) // 2), y + 8 * (at // 2)) for at in range(20)]
    ticks = [at(x - 3 + 50 * step, y + 115, str(6 * step), size=8) for step in range(5)]
    shares = [at(x - 20, y + 3 + 50 * step, f"{1 - step / 2}", size=8) for step in range(3)]
    axes = stroke((x, y), (x, y + 100), (x + 200, y + 100))
    return [stroke(*steps), axes, *ticks, *shares, at(x + 100, y + 12, "Log-rank p = 0.03", size=8)]
