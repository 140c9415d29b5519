import pytest

from kmcheck.reading.printed.document import Grid
from support.document_files import (
    RTF_BODY,
    RTF_HEAD,
    rtf,
    rtf_row,
)
from support.documents import (
    blocks,
)


@pytest.mark.parametrize(
    ("title", "tables"), [("Table 1. OS", 1), ("Table 1 (continued)", 1), ("Table 2. PFS", 2)]
)
def test_pages_are_joined_unless_the_title_is_new(title, tables):
    second = RTF_HEAD + rtf_row("Women", "20", "15.0")
    content = rtf(rf"\pard Table 1. OS\par{RTF_HEAD}{RTF_BODY}\page\pard {title}\par{second}")
    found = [block for block in blocks(content) if isinstance(block, Grid)]
    assert len(found) == tables
    assert (found[-1].cells[-1].text, found[-1].cells[-1].place.page) == ("15.0", 2)
