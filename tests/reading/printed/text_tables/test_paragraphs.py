"""Lines of running text are joined, and titles and footnotes are not."""

from support.pasting import paragraphs_of


def test_wrapped_text_is_one_paragraph():
    assert paragraphs_of("The median\nwas six months (95%\nCI unknown).") == [
        "The median was six months (95% CI unknown)."
    ]


def test_short_titles_footnotes_and_commands_stand_apart():
    lines = ["Overall Survival", "Safety Population", "[1] Log-rank test.", "[2] Cox.", "> fit"]
    assert paragraphs_of("\n".join(lines)) == lines
