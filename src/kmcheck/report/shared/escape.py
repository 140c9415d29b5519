"""Keep users' text as text in every kind of output."""

import re

# Controls, bidirectional overrides, surrogates and the code points that XML forbids.
_UNPRINTABLE = re.compile(
    "[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_FORMULA = re.compile(r"(?!-[0-9.]+$)\s*[-=+@＝＋－＠]")
_MARKDOWN = re.compile(r"[\\`*\[\]<>|&~$#!]|(?<![^\W_])_|_(?![^\W_])")


def printable(text: str) -> str:
    """Spell control characters out, so that they cannot drive a terminal or break XML."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def one_line(text: str) -> str:
    """Make text printable and keep it on one line."""
    return printable(re.sub(r"\r\n|[\n\t]", " ", text))


def csv_text(value: str) -> str:
    """Write a CSV field that no spreadsheet takes for a formula."""
    text = f"'{one_line(value)}" if _FORMULA.match(value) else one_line(value)
    return '"' + text.replace('"', '""') + '"' if re.search('[",;]', text) else text


def markdown(text: str) -> str:
    """Escape text for a Markdown paragraph, heading or table cell."""
    return _MARKDOWN.sub(lambda found: "\\" + found[0], one_line(text))


def fenced(text: str) -> str:
    """Put text in a Markdown code block that nothing inside it can close."""
    fence = "`" * max([3, *(len(run) + 1 for run in re.findall("`+", text))])
    return f"{fence}text\n{printable(text)}\n{fence}"


def markdown_table(header: list[str], rows: list[list[str]]) -> str:
    """Write a Markdown table with every cell escaped."""
    lines = [[markdown(cell) for cell in row] for row in [header, *rows]]
    lines.insert(1, ["---"] * len(header))
    return "\n".join("| " + " | ".join(line) + " |" for line in lines)
