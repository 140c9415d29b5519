"""The verdict says whether a paper's abstract was found and compared."""

import pytest

from support.fixtures import run_audit
from support.running import kmcheck_command

RESULT = "<p>Overall survival was longer with the drug (HR 0.72, 95% CI 0.58-0.89).</p>"
METHODS = "<h2>Methods</h2><p>Patients were assigned at random.</p>"
RESULTS = f"<h2>Results</h2>{RESULT}"


@pytest.mark.parametrize(
    ("body", "state", "said"),
    [
        (f"<h2>Abstract</h2>{RESULT}{METHODS}{RESULTS}", "compared", "was compared with the body"),
        (f"<h2>Abstract</h2><p>It worked.</p>{METHODS}{RESULTS}", "without results", "no survival"),
        (f"<h2>Abstract</h2>{RESULT}{METHODS}", "without a body", "was not compared"),
        (METHODS + RESULTS, "not found", "no abstract was found"),
        (RESULT, None, "0 not read."),
    ],
)
def test_what_became_of_the_abstract(body, state, said, tmp_path):
    introduction = "<h2>Introduction</h2><p>Little is known.</p>"
    page = f"<html><body>{body.replace(METHODS, introduction + METHODS)}</body></html>"
    (tmp_path / "paper.html").write_text(page)
    assert run_audit(tmp_path, "paper.html").record["files"][0]["abstract"] == state
    assert said in kmcheck_command("audit", tmp_path / "paper.html").stdout.splitlines()[-1]
