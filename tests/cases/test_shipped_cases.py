import re
from collections import Counter
from dataclasses import fields, replace
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from kmcheck.audit.cases.auditing import audit_case
from kmcheck.model.printed import parse_printed
from kmcheck.model.validation import COLUMNS
from kmcheck.reading.cases import read_cases, shipped_cases
from kmcheck.reading.cases.rules import RULES
from kmcheck.reading.data import DataChoices
from kmcheck.reading.schema import shipped_schema
from support.sampling import sampled

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def published():
    cases = shipped_cases()
    return [case for case in cases if case.id.startswith(("documents/", "literature/"))]


def cells_of(case):
    return [cell for table in audit_case(case) for cell in table.cells]


def test_every_shipped_case_is_valid_and_has_no_mismatch():
    cases = read_cases([ROOT / "cases"])
    assert [case.id for case in cases] == [case.id for case in shipped_cases()]
    cells = [(case.id, cell) for case in cases for cell in cells_of(case)]
    assert [one for one in cells if one[1].verdict in ("mismatch", "unchecked")] == []


def test_the_documents_hold_three_misprints_and_nine_carried_roundings(published):
    cells = [cell for case in published if "documents/" in case.id for cell in cells_of(case)]
    assert Counter(cell.verdict for cell in cells)["reproduced"] >= 1000
    assert sorted(cell.printed for cell in cells if cell.verdict == "erratum") == [
        *("0.114", "0.784", "0.972")
    ]
    roundings = [cell for cell in cells if cell.verdict == "rounding"]
    assert sorted(cell.printed for cell in roundings) == [
        *("0.001051088", "0.03077", "0.0572", "0.068", "0.175", "0.754", "0.944", "0.949", "12.662")
    ]
    assert all(cell.reason.startswith("follows from") for cell in roundings)


def test_published_cases_say_where_each_number_is_from(published):
    for case in published:
        assert case.source
        assert all(check.source and check.rules and check.rows for check in case.checks), case.id


def moved(cell, units):
    printed = parse_printed(cell.text)
    if printed.value is None:
        return replace(cell, text="0")
    if not printed.unit:
        return replace(cell, text=str(printed.value + Fraction(units, 10**9)))
    number = Decimal(cell.text.removesuffix("%"))
    number += Decimal(units).scaleb(number.as_tuple().exponent)
    return replace(cell, text=f"{number}{'%' * cell.text.endswith('%')}")


@pytest.mark.parametrize("units", [2, -2])
@sampled(15)
def test_two_units_in_the_last_digit_of_any_reproduced_cell_are_a_mismatch(published, units, every):
    def spoiled(row):
        return replace(row, cells={name: moved(cell, units) for name, cell in row.cells.items()})

    for case in published[::every]:
        checks = [replace(check, rows=tuple(map(spoiled, check.rows))) for check in case.checks]
        pairs = zip(cells_of(case), cells_of(replace(case, checks=tuple(checks))), strict=True)
        changed = [after for before, after in pairs if before.verdict == "reproduced"]
        assert {cell.verdict for cell in changed} == {"mismatch"}, case.id


def test_the_schema_serves_an_editor_that_parses_yaml_normally():
    Draft202012Validator.check_schema(shipped_schema("case"))
    validator = Draft202012Validator(shipped_schema("case"))
    for name in ("documents/ten-subjects", "literature/turnbull-1974", "literature/stata-plateau"):
        content = yaml.safe_load((ROOT / f"cases/{name}.yaml").read_text(encoding="utf-8"))
        assert validator.is_valid(content)
        assert not validator.is_valid(content | {"titel": "x"})


def test_the_schema_names_the_columns_and_choices_that_exist():
    forms = shipped_schema("case")["$defs"]
    assert set(forms["data_lists"]["properties"]) == {*COLUMNS, "repeat"}
    choices = {choice.name for choice in fields(DataChoices) if choice.metadata}
    assert set(forms["data_file"]["properties"]) == {"file", *choices}


def test_the_rule_ids_are_those_of_the_specification():
    text = (ROOT / "docs/specification.md").read_text(encoding="utf-8")
    assert tuple(re.findall(r"^- \*\*([A-Z]+-\d+)\*\*", text, re.MULTILINE)) == RULES
