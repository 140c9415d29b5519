import pytest

from kmcheck.model.errors import InputError
from support.document_files import (
    article,
)
from support.documents import (
    blocks,
    paragraphs,
)


def test_xml_reads_no_other_file(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("from another file")
    doctype = f'<!DOCTYPE article SYSTEM "none.dtd" [<!ENTITY other SYSTEM "{other.as_uri()}">]>'
    assert paragraphs(article("<p>1&ndash;2 &other;</p>", doctype))[1] == "1–2 \ufffd"


def test_entities_that_would_expand_without_end_are_not_expanded():
    levels = "".join(f"<!ENTITY e{n} '" + f"&e{n - 1};" * 10 + "'>" for n in range(1, 12))
    doctype = f'<!DOCTYPE article [<!ENTITY e0 "1">{levels}]>'
    assert paragraphs(article("<p>a &e11;</p>", doctype))[1] == "a \ufffd"
    with pytest.raises(InputError, match="damaged XML: limit on input amplification"):
        blocks(article("<p id='&e11;'>a</p>", doctype))


def test_xml_is_read_in_the_encoding_that_it_declares():
    content = article("<p>中央値 14</p>", '<?xml version="1.0" encoding="Shift_JIS"?>')
    assert paragraphs(content.encode("shift_jis"))[1] == "中央値 14"
