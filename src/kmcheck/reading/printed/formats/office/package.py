"""The zip archive that a .docx or .xlsx file is: parts in XML that name each other by id."""

import posixpath
from dataclasses import dataclass
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from kmcheck.reading.printed.formats.input_file import InputFile
from kmcheck.reading.printed.formats.xml_tree import parse_xml, whole_number
from kmcheck.reading.shared.limits import MOST_TEXT_BYTES, require_at_most
from kmcheck.reading.shared.refusal import Refusal, library_reading

_UNITS_A_POINT = 12_700  # Drawings are measured in these.


@dataclass(frozen=True)
class PackageLink:
    kind: str  # The last word of its type, such as "styles" or "worksheet".
    target: str  # The name of a part.


class OfficePackage:
    def __init__(self, file: InputFile, kind: str) -> None:
        self._archive, self._kind = file.archive, kind
        self._names = {name.lower(): name for name in self._archive.namelist()}
        self._bytes_read = 0

    def content(self, part: str) -> bytes:
        """Give a part's bytes. All reading counts to the limit, as one part can be named often."""
        if part.lower() not in self._names:
            raise Refusal(f"cannot be read as {self._kind}: its part {part} is missing")
        entry = self._archive.getinfo(self._names[part.lower()])
        self._bytes_read += entry.file_size
        require_at_most(self._bytes_read, MOST_TEXT_BYTES, " when unpacked")
        with library_reading(self._kind):
            return self._archive.read(entry)

    def tree(self, part: str) -> Element:
        content = self.content(part)
        try:
            return parse_xml(content)
        except Refusal as refusal:
            raise Refusal(f"cannot be read as {self._kind}: {part} {refusal.cause}") from None

    def main_part(self) -> str:
        for link in self.links("").values():
            if link.kind == "officeDocument":
                return link.target
        raise Refusal(f"cannot be read as {self._kind}: it does not name its main part")

    def links(self, part: str) -> dict[str | None, PackageLink]:
        """Give the parts that a part names, by their id. Links out of the file are left out."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing.lower() not in self._names:
            return {}
        return {
            link.get("Id"): PackageLink(
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, unquote(link.get("Target", ""))))[
                    1:
                ],
            )
            for link in self.tree(listing)
            if link.get("TargetMode") != "External"
        }

    def linked_tree(self, links: dict[str | None, PackageLink], kind: str) -> Element:
        """Give the one part of a kind, such as the styles. It is empty if there is none."""
        part = next((link.target for link in links.values() if link.kind == kind), "")
        return self.tree(part) if part.lower() in self._names else Element(kind)


def size_of_drawing(drawing: Element) -> tuple[float, float] | None:
    """Give a drawing's width and height in points, where it states them."""
    for extent in drawing.iter():
        width, height = (whole_number(extent.get(side)) / _UNITS_A_POINT for side in ("cx", "cy"))
        if width and height:
            return width, height
    return None
