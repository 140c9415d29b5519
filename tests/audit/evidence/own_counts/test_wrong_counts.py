"""A wrong count is found from the numbers that it spoils."""

from support.listings import (
    audit_as_events,
    audit_text,
    blamed,
    cells,
    listing,
    spoilt,
)


def test_what_a_wrong_count_spoils_follows_from_it():
    text = spoilt(listing("r-full.txt"), "   8      8       1", "   8      9       1")
    wrong = cells(audit_text(text), "mismatch")
    assert (wrong[0].column, wrong[0].exact) == ("at_risk", 8)
    assert {cell.follows_from for cell in wrong[1:]} == {"at_risk at arm=A, time 8"}
    assert {cell.row[-2:] for cell in wrong} == {" 8", "14", "17", "26"}


def test_a_count_that_first_shows_rows_later_is_among_those_blamed():
    # 400 at risk and one death at each time, with 20 censored after each: S is a plain product.
    rows, survival = [], 1
    for time, at_risk in enumerate(range(400, 40, -21), 1):
        survival *= 1 - 1 / at_risk
        rows.append(f"{time} {at_risk + 2 * (time == 9)} 1 {survival:.4f}")
    tables = audit_as_events("\n".join(["time n.risk n.event survival", *rows]))
    assert ("time 9", "at_risk") in blamed(tables)
    assert {column for _, column in blamed(tables)} == {"at_risk"}
