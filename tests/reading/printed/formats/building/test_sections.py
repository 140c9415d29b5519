import pytest

from support.documents import blocks

LONG = "Patients were followed. " * 20
BODY = (
    "<h2>Introduction</h2><p>i<h2>2. Patients and Methods</h2><p>m<h3>Objectives</h3><p>o"
    "<h2>RESULTS</h2><p>r<h2>Discussion</h2><p>d<h2>References</h2><p>b"
)
IN_BODY = ["introduction", "methods", "methods", "results", "discussion", "back matter"]


def sections(page):
    return [block.section for block in blocks(page) if block.role == "body"]


@pytest.mark.parametrize(
    ("abstract", "paragraphs"),
    [
        (f"<h2>Abstract</h2><p>{LONG}", 1),
        (f"<h2>A B S T R A C T</h2><p>{LONG}<p>{LONG}", 2),
        ("<h2>Summary</h2><p>Background It is.<p>Findings It was.<p>Interpretation It is.", 3),
        ("<p>IMPORTANCE It is.<p>RESULTS It was.<p>CONCLUSIONS AND RELEVANCE It is.", 3),
        ("<h3>Background</h3><p>a<h3>Results</h3><p>b<h3>Conclusions</h3><p>c", 3),
        ("<p>AIMS: To see.<p>METHODS AND RESULTS: It was.<p>CONCLUSIONS: It is.", 3),
        (f"<h1>A trial</h1><p>{LONG * 2}", 1),
        ("<p>Purpose: To see. Results: It was. Conclusion: It is.", 1),
    ],
)
def test_the_abstract_is_told_from_the_body_that_has_the_same_headings(abstract, paragraphs):
    assert sections(f"<p>By us{abstract}{BODY}") == [None, *["abstract"] * paragraphs, *IN_BODY]


def test_a_paper_without_an_abstract_has_its_sections():
    assert sections(BODY) == IN_BODY


def test_a_report_with_a_summary_is_no_paper():
    assert sections(f"<h2>Summary</h2><p>{LONG}<h2>Tables</h2><p>t") == [None, None]


def test_results_that_have_lost_their_heading_are_not_taken_for_methods():
    page = f"<h2>Abstract</h2><p>{LONG}{BODY.replace('<h2>RESULTS</h2>', '')}"
    assert sections(page)[1:] == ["introduction", None, None, None, "discussion", "back matter"]


def test_sections_that_a_publisher_has_nested_in_the_introduction():
    inner = "".join(f"<sec><title>{name}</title><p>x</p></sec>" for name in ("Aside", "Result"))
    article = (
        f"<article><body><sec><title>Introduction</title><p>i</p>{inner}</sec></body></article>"
    )
    assert sections(article) == ["introduction", "introduction", "results"]
