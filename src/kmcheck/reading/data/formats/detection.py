"""Open a file as the format that its first bytes show, whatever its name says."""

import sys
from importlib.util import find_spec
from typing import BinaryIO

from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.formats import dataset_json, delimited, r_data
from kmcheck.reading.data.formats.header import HeaderScorer
from kmcheck.reading.data.formats.sheet import DataSheet
from kmcheck.reading.shared.refusal import Refusal

_INSTALL = "run pip install '.[files]'"
_UNPACK = "unpack it first, or pipe it in and give - as the file"
_NOT_READ = {
    b"\xd0\xcf\x11\xe0": "is an .xls or password-protected workbook; save it as plain .xlsx or CSV",
    b"\x1f\x8b": f"is compressed; {_UNPACK}",
    **{b"BZh%d1AY&SY" % level: f"is compressed; {_UNPACK}" for level in range(1, 10)},
    b"\xfd7zXZ": f"is compressed; {_UNPACK}",
    b"\x28\xb5\x2f\xfd": f"is compressed; {_UNPACK}",
    b"%PDF": "is a PDF; copy the data into a CSV file",
    b"**COMPRESSED**": "is a SAS CPORT file, which only SAS reads; export it with the XPORT engine",
}
_SAS7BDAT = bytes(12) + bytes.fromhex("c2ea8160b31411cfbd92080009c7318c181f1011")
_STATISTICAL = {
    b"HEADER RECORD*******LIB": "xport",
    _SAS7BDAT: "sas7bdat",
    b"$FL2": "sav",
    b"$FL3": "sav",
    b"<stata_dta>": "dta",
    # Old Stata files start with their version, their byte order, a 1, and a byte of no meaning.
    **{bytes([version, order, 1]): "dta" for version in range(104, 116) for order in (1, 2)},
}


def open_sheet(stream: BinaryIO, choices: DataChoices, score_header: HeaderScorer) -> DataSheet:
    """Open the file with the reader of its format. `score_header` says how a row would serve."""
    stream.seek(0)
    start = stream.read(64)
    if start.startswith(b"PK\x03\x04"):
        _require("openpyxl", "a workbook")
        from kmcheck.reading.data.formats.workbook import open_workbook

        return open_workbook(stream, choices.sheet, score_header)
    if r_data.is_r_data(stream):
        _require("rdata", "an R data file")
        return r_data.open_r_data(stream, choices.sheet, choices.encoding)
    for signature, cause in _NOT_READ.items():
        if start.startswith(signature):
            raise Refusal(cause)
    if choices.sheet:
        raise Refusal("is not a workbook, so --sheet does not apply")
    if start.startswith(b"PAR1\x15"):
        _require("pyarrow", "Parquet")
        from kmcheck.reading.data.formats.parquet import open_parquet

        return open_parquet(stream)
    for signature, kind in _STATISTICAL.items():
        if start.startswith(signature):
            _require("pyreadstat", "a SAS, Stata or SPSS file")
            from kmcheck.reading.data.formats.statistical import open_statistical

            return open_statistical(stream, kind, choices.encoding)
    if dataset_json.is_json(start):
        return dataset_json.open_dataset_json(stream, choices.encoding)
    return delimited.open_text(stream, choices, score_header)


def _require(library: str, kind: str) -> None:
    """Refuse the file if the optional library that reads its kind is not installed."""
    if find_spec(library):
        return
    if sys.platform == "emscripten":
        raise Refusal(f"{kind} cannot be read in a browser; save it as CSV, or use the command")
    raise Refusal(f"reading {kind} needs {library}; in kmcheck's folder, {_INSTALL}")
