"""tern's table of the treatment's effect, adjusted for one covariate at a time."""

from support.tables import claims

TABLE = """
Effect | Treatment Effect Adjusted for Covariate | <
| Hazard Ratio | {}
Treatment: | |
  Drug vs control (Placebo) | 0.97 | 0.82
Covariate: | |
  Age | 0.95 | 0.74
"""


def test_each_row_is_the_treatments_ratio():
    found = claims(TABLE.format("p-value"))
    assert {(claim.curve.arm, claim.about.reference) for claim in found.values()} == {
        ("Drug", "Placebo")
    }
    assert (found["0.97"].stated.adjusted, found["0.95"].stated.covariates) == (False, ("Age",))


def test_an_effect_within_an_interaction_is_not_taken_for_one():
    assert claims(TABLE.format("Interaction p-value"))["0.95"].measure.name == "other"


def test_terns_own_words_show_it_without_the_heading():
    found = claims("\n".join(TABLE.format("p-value").splitlines()[2:]))
    assert (found["0.95"].curve.arm, found["0.95"].stated.covariates) == ("Drug", ("Age",))
