"""Command lines for cmd.exe. The rules are Microsoft's "Parsing C command-line arguments"."""

import pytest

from kmcheck.model import commands


@pytest.fixture(autouse=True)
def on_windows(monkeypatch):
    monkeypatch.setattr(commands, "IS_WINDOWS", True)


@pytest.mark.parametrize(
    ("word", "written"),
    [
        (r"C:\data\adtte.xpt", r"C:\data\adtte.xpt"),
        ("AGE>=65", '"AGE>=65"'),
        ("Drug A & B", '"Drug A & B"'),
        ("", '""'),
        ('the "best"', '"the ""best"""'),
        ("my folder\\", '"my folder\\\\"'),
        ("%PATH%", '""^%"PATH"^%""'),
    ],
)
def test_a_word_stays_text(word, written):
    assert commands.command_line([word]) == written


def test_a_backslash_is_part_of_a_path():
    line = r'"C:\Program Files\R\Rscript.exe" tools\km.R'
    assert commands.command_words(line) == [r"C:\Program Files\R\Rscript.exe", r"tools\km.R"]
