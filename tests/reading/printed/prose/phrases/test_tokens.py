"""Where sentences end, and that their numbers are those of a table's cells."""

import random

import pytest

from kmcheck.model.place import Place
from kmcheck.reading.printed.claims import read_claims
from kmcheck.reading.printed.document import Paragraph
from kmcheck.reading.printed.formats import read_documents
from kmcheck.reading.printed.prose.phrases.tokens import sentences_of


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("It was 0.5. It fell.", ["It was 0.5", "It fell"]),
        ("It was 10. 85 patients died.", ["It was 10", "85 patients died"]),
        ("8 vs. 5, e.g. in Fig. 2", ["8 vs. 5 , e.g. in Fig. 2"]),
        ("It fell.12,14 It rose.", ["It fell .12,14", "It rose"]),
        ("Ki-67 was <5% on day-28", ["Ki-67 was < 5 % on day - 28"]),
        ("event-free for 0.78a (12,15)", ["event free for 0.78 ( 12 , 15 )"]),
    ],
)
def test_sentences_and_their_tokens(text, expected):
    sentences = sentences_of(Paragraph(text, Place("x")))
    assert [" ".join(token.text for token in tokens) for tokens in sentences] == expected


def test_a_run_on_list_is_cut_between_its_items():
    text = "HR 0.7 (0.5, 0.9), " * 200
    sentences = list(sentences_of(Paragraph(text, Place("x"))))
    assert len(sentences) == 3
    assert [tokens[0].text for tokens in sentences] == ["HR"] * 3


def meanings(html):
    (document,) = read_documents(f"<html><meta charset=utf-8>{html}</html>".encode(), "x.html")
    claims = (claim for passage in read_claims(document).passages for claim in passage.claims)
    return {
        claim.part: (claim.printed.kind, claim.printed.value, claim.printed.unit)
        for claim in claims
    }


def any_style(chance):
    """Return a way to print a number, and a way to print a small p-value."""
    point, thousands = chance.choice(
        [(".", ""), (".", ","), ("·", ""), (",", ""), (",", "."), (".", "'"), (".", "\u2009")]
    )
    decimals = chance.randint(1, 2)

    def number(value):
        return f"{value:,.{decimals}f}".translate({ord(","): thousands, ord("."): point})

    digits, power = number(chance.uniform(1, 9)), chance.randint(3, 12)
    raised = str(power).translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    p_values = [
        *(f"{digits}e-{power:02}", f"{digits}E−{power}", f"{digits} × 10⁻{raised}"),
        *(f"{digits}×10<sup>−{power}</sup>", f"{digits} x 10^-{power}"),
        *(f"&lt;0{point}001", f"≤ 0{point}05", f"0{point}0{power}"),
    ]
    return number, chance.choice(p_values)


@pytest.mark.parametrize("seed", range(60))
def test_a_number_reads_alike_in_a_cell_and_in_a_sentence(seed):
    chance = random.Random(seed)
    number, p_value = any_style(chance)
    lower, estimate, upper = map(number, sorted(chance.uniform(300, 3000) for _ in range(3)))
    interval = chance.choice(["{} to {}", "{}–{}", "{} - {}", "{}; {}", "{}, {}"]).format(
        lower, chance.choice([upper, upper, "NE", "not reached"])
    )
    relation = "" if p_value[0] in "&≤" else "="
    in_sentence = meanings(
        f"<p>Median OS was {estimate} days (95% CI {interval}; p {relation} {p_value}).</p>"
    )
    in_cell = meanings(
        "<table><caption>Overall survival</caption>"
        "<tr><th></th><th>Median, days (95% CI)</th><th>Log-rank p-value</th></tr>"
        f"<tr><td>Drug</td><td>{estimate} ({interval})</td><td>{p_value}</td></tr></table>"
    )
    assert in_sentence.keys() == {"estimate", "lower", "upper", "p_value"}, (interval, p_value)
    assert in_cell == in_sentence, (estimate, interval, p_value)
