"""Each fault is refused at its own place, which » marks in the text."""

import random
import re

import pytest

from kmcheck.audit.cases.auditing import audit_case
from kmcheck.model.errors import InputError
from kmcheck.reading import nodes
from kmcheck.reading.cases import case_text, read_case, shipped_cases
from support.case_files import FOUR_SUBJECTS, one_check, written
from support.sampling import sampled

PLAIN = "estimator: kaplan_meier"
GOOD = one_check(PLAIN)


def with_data(data):
    return one_check(PLAIN, f"data: {data}\n")


def with_cells(*cells):
    rows = ", ".join(f"[1, {cell}]" for cell in cells)
    return one_check(f"{PLAIN}, columns: [time, survival], rows: [{rows}]")


def with_formula(formula):
    return with_cells("{printed: 0.75, name: S}", f"{{printed: 0.7, rounding: »'{formula}'}}")


# Each list holds the one before ten times. The eighth alias in the sixth passes a million values.
BOMB = "".join(
    f"a{n}: &a{n} [" + (f"*a{n - 1}, " if n else "x, ") * 10 + "]\n" for n in range(12)
).replace("*a4, " * 8, "*a4, " * 7 + "»*a4, ")
FAULTS = [
    (GOOD + "»format: 1", "the key 'format' is already on line 1"),
    (GOOD + "»titel: x", "unknown key 'titel'; did you mean title?"),
    (GOOD + "title: »[x]", "expected a single value, found a list"),
    (GOOD + "since: »soon", "expected a whole number"),
    (GOOD + "»subjects: 4", "only for a case without data"),
    (GOOD + "title: »!!python/object/apply:print [x]", "tags are not allowed"),
    (GOOD + "title: »*nowhere", "no finished anchor"),
    (GOOD + "title: &a [»*a]", "no finished anchor"),
    (GOOD + "title: a»\x07", "does not allow the character"),
    (GOOD + "title: a»: b", "not valid YAML"),
    ("»```yaml\n" + GOOD, "remove the Markdown fence"),
    ("data:\n»\ttime: [1]", "indent with spaces"),
    ("format:\xa01\ntitle»: x", "no-break spaces"),
    (GOOD + "---\n»format: 1", "one YAML document"),
    ("a: " + "[" * 19 + "»" + "[" * 100 + "]" * 119, "limit of 20 levels"),
    (BOMB, "limit of 1,000,000 values"),
    ("»- 1", "expected keys with values"),
    ("format: »2\nnovelty: 1", "format 2 is newer"),
    (GOOD.replace("format: 1", "format: »one"), "expected 1"),
    ("»" + GOOD.removeprefix("format: 1\n"), "'format' is missing"),
    (f"»format: 1\n{FOUR_SUBJECTS}", "'checks' is missing"),
    (f"format: 1\n{FOUR_SUBJECTS}checks: »[]", "checks must not be empty"),
    (one_check("estimator: »kaplan-meier"), "did you mean kaplan_meier?"),
    (one_check(f"{PLAIN}, options: {{»levl: 0.9}}"), "did you mean level?"),
    (one_check(f"{PLAIN}, options: {{ci: »loglog}}"), "did you mean log-log?"),
    (one_check(f"{PLAIN}, options: {{level: »95}}"), "DATA-9"),
    (one_check(f"{PLAIN}, conventions: {{»after_lats: carried}}"), "did you mean after_last?"),
    (one_check(f"{PLAIN}, conventions: {{»after_last: zero}}"), "undefined, carried"),
    (one_check(f"{PLAIN}, rules: [»KM1]"), "did you mean KM-1?"),
    (one_check(f"{PLAIN}, invalid: »yes"), "expected true or false"),
    (one_check(f"{PLAIN}, »rows: [[1]]"), "'rows' needs 'columns'"),
    (one_check(f"{PLAIN}, columns: [»survivl], rows: [[1]]"), "did you mean survival?"),
    (one_check(f"{PLAIN}, columns: [se, »se], rows: [[1, 1]]"), "named twice"),
    (one_check(f"{PLAIN}, columns: [»group, se], rows: [[a, 1]]"), "no group column"),
    (one_check(f"{PLAIN}, columns: [time, se], rows: [»[1]]"), "1 value for 2 columns"),
    (one_check(f"{PLAIN}, columns: [time, se], rows: [[»-1, 0]]"), "is negative"),
    (one_check(f"{PLAIN}, columns: [time, se], »rows: [[1, ~]]"), "nothing to check"),
    (one_check(f"{PLAIN}, invalid: true, columns: [se], »rows: [[1]]"), "has no rows"),
    (one_check("estimator: quantiles, columns: [p, time], rows: [[»50, 3]]"), "between 0 and 1"),
    (f"format: 1\nchecks: [»{{{PLAIN}, invalid: true}}]", "needs data"),
    (GOOD + f"  - »{{{PLAIN}, name: kaplan_meier}}", "line 4 is also named"),
    (with_data("{time: [1, 2], event: »[1]}"), "event has 1 value, but time has 2"),
    (with_data("{time: [1], »evnt: [1]}"), "did you mean event?"),
    (with_data("{columns: [time, event], rows: [[1, 1], »[2]]}"), "1 value for 2 columns"),
    (with_data("{columns: [time, event], rows: [[1, 1], [»[2], 1]]}"), "expected a single value"),
    (with_data("{time: [1, »six], event: [1, 1]}"), "expected a number"),
    (with_data("{time: [1, »~], event: [1, 1]}"), "expected a number"),
    (with_data("{time: [1, »-2], event: [1, 1], repeat: [5, 1]}"), "DATA-1"),
    (with_data("{time: [1, 2], event: [1, »2]}"), "DATA-2"),
    (with_data("{time: [1], event: [»1e308]}"), "is not 0 or 1"),
    (with_data("{time: [1], event: [1], entry: [»3]}"), "DATA-4"),
    (with_data("{time: [1], event: [1], group: [»NA]}"), "missing"),
    (with_data("{time: [1], event: [1], repeat: [»0]}"), "from 1 up"),
    (with_data("{time: [1], event: [1], repeat: [»1000000000000]}"), "limit of 1,000,000 rows"),
    (one_check(PLAIN, "»data: {time: [], event: []}\n"), "DATA-8"),
    (one_check(PLAIN, "»data: {left: [1], right: [2]}\n"), "need the columns time, event"),
    (with_data("{file: »none.csv}"), "none.csv"),
    (with_data("{file: a.csv, »censr: C}"), "did you mean censor?"),
    (with_cells("0.75", "»0.7.5"), "is not a number"),
    (with_cells("»''"), "the cell is empty"),
    (with_cells("{printed: 0.7, »erratum: 0.75}"), "'erratum' needs 'why'"),
    (with_cells("{printed: 0.7, erratum: »right, why: x}"), "is not a number"),
    (with_cells("{printed: 1, name: S}", "{printed: 1, name: »S}"), "'S' is already on line"),
    (with_cells("{printed: 1, name: S, rounding: »S}"), "depends on itself"),
    (with_formula("T + 1"), "unknown cell name 'T'"),
    (with_formula("3 / 4"), "names no cell"),
    *(
        (with_formula(formula), "a formula holds")
        for formula in ("exit(S)", "S.real", "S if S else 1", "S // 2", "2S", "S +", "[S]", "True")
    ),
]


@pytest.mark.parametrize(("text", "cause"), FAULTS, ids=[cause for _, cause in FAULTS])
def test_a_fault_is_refused_at_its_place(tmp_path, text, cause):
    lines = text.partition("»")[0].split("\n")
    path = written(tmp_path, text.replace("»", ""))
    with pytest.raises(InputError, match=re.escape(cause)) as refusal:
        read_case(path)
    assert str(refusal.value).startswith(
        f"{path}: line {len(lines)}, column {len(lines[-1]) + 1}: "
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"[" * 100_000, "line 1, column .*(depth|deeper)"),
        (b"# nothing\n", "is empty"),
        (b"format: 1\ntitle: Mu\x81oza", "save it as UTF-8"),
    ],
    ids=["deep", "empty", "unknown encoding"],
)
def test_bytes_that_hold_no_yaml(content, message):
    with pytest.raises(InputError, match=message):
        nodes.parse_nodes(content, "case.yaml")


def test_a_file_over_the_size_limit_is_refused(tmp_path):
    path = tmp_path / "huge.yaml"
    with path.open("wb") as stream:
        stream.truncate(nodes.MOST_BYTES + 1)
    with pytest.raises(InputError, match="limit of 64 MiB"):
        read_case(path)


SCRAPS = [
    *(bytes([byte]) for byte in b"[]{}:,-~&*!|>'\"#%\n\t \0\xff?"),
    *b"NA null inf nan -1 0 1/0 1e999 1e-999 1e308 0.5 true [] {} {printed:1} *a &a ---".split(),
    *b"time event group rows columns file repeat at turnbull log_rank imputations".split(),
    *(b'"\\ud800"', b'"\\0"', b"9" * 5000, b"%YAML 9.9\n", "²".encode(), b""),
]


def damaged(text, chance):
    parts = re.split(rb"([\s,:\[\]{}]+)", text.encode())
    for _ in range(chance.randint(1, 2)):
        parts[chance.randrange(len(parts))] = chance.choice(chance.choice([SCRAPS, parts]))
    return b"".join(parts)


@sampled(4)
def test_any_bytes_give_a_case_or_a_refusal(tmp_path, every):
    chance, path = random.Random(1), tmp_path / "case.yaml"
    texts = [text for text in map(case_text, shipped_cases()) if len(text) < 1200]
    texts += [with_cells("{printed: 0.8, name: S}", "{printed: 0.8, rounding: S * 1}")] * 10
    outcomes = set()
    for attempt in range(600 // every):
        noise = chance.randbytes(chance.randrange(40))
        path.write_bytes(damaged(chance.choice(texts), chance) if attempt % 10 else noise)
        try:
            audit_case(read_case(path))
            outcomes.add("read")
        except InputError as refusal:
            outcomes.add("refused" if str(refusal).startswith(f"{path}: ") else str(refusal))
    assert outcomes == {"read", "refused"}
