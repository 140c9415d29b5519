"""The claims and verdicts of every fixture, pinned so that any change shows in a diff.

A golden file says what kmcheck does, and not what is right: other tests hold the right values.
`pytest tests/audit/test_golden.py --update-golden` rewrites them.
"""

from dataclasses import MISSING, fields, is_dataclass

import pytest

from kmcheck import KmcheckError
from kmcheck.model.claims import Time
from kmcheck.model.place import Place
from kmcheck.reading.printed.claims import read_claims
from kmcheck.reading.printed.formats import read_documents
from support.fixtures import AUDIT_TESTS, FIXTURES, shared_audit

GOLDEN = AUDIT_TESTS / "golden"


def described(value):
    """A dataclass as the fields that differ from their defaults."""
    if isinstance(value, Time):
        return f"{value.printed.text}{value.unit or ''}"
    if isinstance(value, Place) or not is_dataclass(value):
        return str(value)
    words = []
    for field in fields(value):
        part = getattr(value, field.name)
        if field.default is MISSING:
            words.append(described(part))
        elif part != field.default:
            words.append(f"{field.name}={described(part)}")
    return " ".join(filter(None, words))


def claim_lines(passage):
    stated = ""
    for claim in passage.claims:
        if stated != described(claim.stated):
            stated = described(claim.stated)
            yield f"  stated: {stated or 'nothing'}"
        meaning = (claim.measure.name, claim.part, claim.unit, claim.label)
        meaning += (described(claim.about), described(claim.key))
        yield f"    {claim.printed.text}  {' '.join(filter(None, meaning))}"
    for number in passage.unread:
        yield f"    {number.text}  NOT READ: {number.why}"


def reading_lines(path):
    try:
        documents = read_documents(path.read_bytes(), path.name)
    except KmcheckError as error:
        yield f"refused: {error}"
        return
    for reading in map(read_claims, documents):
        for passage in reading.passages:
            yield passage.title
            yield from claim_lines(passage)
        for line in reading.elsewhere:
            yield f"elsewhere: {line.text}"


def verdict_lines(folder, command):
    yield f"\n$ kmcheck audit {command}"
    result = shared_audit(folder, command)
    if result.record is None:
        yield f"exit {result.exit_code}: {result.errors.strip().splitlines()[-1]}"
        return
    counts = (f"{count} {state}" for state, count in result.record["coverage"].items())
    yield f"exit {result.exit_code}: {', '.join(counts)}"
    for index, table in enumerate(result.record["tables"]):
        yield f"{table['title']}: {table['kind']}, by {table['basis']}"
        yield from (f"  method: {method}" for method in table["methods"])
        if table["diagnosis"]:
            yield f"  cause: {table['diagnosis']}"
        for cell in result.record["cells"]:
            if cell["table"] == index and cell["verdict"] != "reproduced":
                verdict = "query" if cell["query"] else cell["verdict"]
                verdict = cell["state"] if verdict == "unchecked" else verdict
                correction = f", should be {cell['should_be']}" if cell["should_be"] else ""
                yield f"    {cell['printed']}  {cell['name']}: {verdict}{correction}"


@pytest.mark.parametrize("fixture", FIXTURES, ids=lambda fixture: fixture.name)
def test_claims_and_verdicts_are_as_pinned(fixture, request):
    lines = [] if fixture.path.suffix == ".yaml" else list(reading_lines(fixture.path))
    for command in fixture.commands:
        lines += verdict_lines(fixture.folder, command)
    text, golden = "\n".join(lines).strip() + "\n", GOLDEN / f"{fixture.name}.golden"
    if request.config.getoption("--update-golden"):
        golden.parent.mkdir(parents=True, exist_ok=True)
        golden.write_text(text, encoding="utf-8")
    assert text == golden.read_text(encoding="utf-8")
