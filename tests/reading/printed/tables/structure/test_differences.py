"""A column headed just "Difference" beside rates, which are those of R's survfit."""

from support.study import ADTTE, typed


def landmarks(folder, at_6, at_12):
    rows = [
        "Time | Maplecept PFS rate, % | Control PFS rate, % | Difference, % (95% CI)",
        f"Month 6 | 75.2 | 51.7 | {at_6}",
        f"Month 12 | 42.2 | 20.1 | {at_12}",
    ]
    note = "Difference is Maplecept minus Control."
    return typed(folder, "Kaplan-Meier estimates of progression-free survival", rows, ADTTE, note)


def test_it_is_the_difference_of_the_rates(tmp_path):
    assert landmarks(tmp_path, "23.5 (8.6, 38.4)", "22.1 (6.9, 37.3)").exit_code == 0


def test_a_note_gives_it_a_direction(tmp_path):
    result = landmarks(tmp_path, "-23.5 (-38.4, -8.6)", "-22.1 (-37.3, -6.9)")
    assert result.blamed["-23.5"] == "23.5"
