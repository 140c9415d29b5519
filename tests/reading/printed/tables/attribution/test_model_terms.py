"""A row of a Cox table is read as a term."""

import pytest

from kmcheck.model.claims import ModelTerm
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.tables.attribution.model_terms import term_of


@pytest.mark.parametrize(
    ("label", "heading", "term"),
    [
        ("Male vs Female", None, ModelTerm(None, "Male", "Female")),
        ("Sex (male vs. female)", None, ModelTerm("Sex", "male", "female")),
        ("Age: ≥65 vs <65", None, ModelTerm("Age", "≥65", "<65")),
        ("Age, per year", None, ModelTerm("Age")),
        ("Age (per 10 years)", None, ModelTerm("Age", per=10)),
        ("Male", "Sex (reference = Female)", ModelTerm("Sex", "Male", "Female")),
        ("Smoking", None, ModelTerm("Smoking")),
    ],
)
def test_terms(label, heading, term):
    assert term_of(read_label(label), heading and read_label(heading), None) == term
