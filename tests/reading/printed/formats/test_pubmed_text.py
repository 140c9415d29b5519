"""PubMed's two text exports, held against its XML export of the same papers."""

import pytest

from kmcheck.reading.printed.formats import read_documents
from support.documents import (
    shown,
)

TAGGED = """PMID- 11
TI  - First
      trial.
AB  - The median was 14.2
      months.
FAU - Nobody

PMID- 22
TI  - Second trial.
AB  - RESULTS: It was 9.1.
"""


PLAIN = """1. J Trials. 2020 Jan;3(2):1-9.

First
trial.

The median was 14.2
months.

DOI: 10.1/x
PMID: 11 [Indexed for MEDLINE]

Conflict of interest statement: None.


2. J Trials. 2021;4:5.

Second trial.

Author information:
(1)A hospital.

RESULTS: It was 9.1.

PMID: 22
"""


XML = """<?xml version="1.0"?><PubmedArticleSet>
<PubmedArticle><PMID>11</PMID><ArticleTitle>First trial.</ArticleTitle>
<Abstract><AbstractText>The median was <b>14.2</b> months.</AbstractText></Abstract></PubmedArticle>
<PubmedArticle><PMID>22</PMID><ArticleTitle>Second trial.</ArticleTitle>
<Abstract><AbstractText Label="RESULTS">It was 9.1.</AbstractText></Abstract></PubmedArticle>
</PubmedArticleSet>"""


@pytest.mark.parametrize("export", [TAGGED, PLAIN, XML], ids=["tagged", "plain", "xml"])
def test_each_export_of_pubmed_gives_its_papers(export):
    papers = read_documents(export.encode(), "export")
    assert [(paper.identifier, *map(shown, paper.blocks)) for paper in papers] == [
        ("PMID 11", "First trial.", "The median was 14.2 months."),
        ("PMID 22", "Second trial.", "RESULTS: It was 9.1."),
    ]
    assert [(paper.title, paper.blocks[1].section) for paper in papers] == [
        ("First trial.", "abstract"),
        ("Second trial.", "abstract"),
    ]
