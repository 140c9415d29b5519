"""Parse YAML into nodes of plain text that know their line and column.

Nothing is converted, constructed or executed, so 0.900 keeps its digits and a message can point at
the place of any fault. Case files and baselines are read this way.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from kmcheck.model.conventions import unknown
from kmcheck.model.errors import InputError
from kmcheck.reading.shared.decoding import best_reading

MOST_BYTES = 64 * 2**20
MOST_DEPTH = 20
MOST_ALIASED_VALUES = 1_000_000

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(slots=True)
class Node:
    """A piece of YAML: text, a list or a mapping. The accessors refuse a node of another kind."""

    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int
    column: int
    key: "Node | None" = None  # Under which it stands in a mapping.
    in_quotes: bool = False

    @property
    def place(self) -> str:
        return f"line {self.line}, column {self.column}"

    def error(self, cause: str) -> InputError:
        """Make an error that points at this node."""
        return InputError(self.file, self.place, cause)

    def key_error(self, cause: str) -> InputError:
        """Make an error that points at the key under which this node stands."""
        return (self.key or self).error(cause)

    @property
    def text(self) -> str:
        if isinstance(self.value, str):
            return self.value
        raise self.error(f"expected a single value, found {self.described}")

    @property
    def items(self) -> "list[Node]":
        if isinstance(self.value, list):
            return self.value
        raise self.error(f"expected a list, found {self.described}")

    @property
    def fields(self) -> "dict[str, Node]":
        if isinstance(self.value, dict):
            return self.value
        raise self.error(f"expected keys with values, found {self.described}")

    @property
    def described(self) -> str:
        """What the node is, for a message that begins "expected …, found"."""
        if isinstance(self.value, str):
            return quoted(self.value) if self.value else "nothing"
        return "a list" if isinstance(self.value, list) else "keys with values"

    def text_of(self, key: str, default: str = "") -> str:
        """Return the text under a key of this mapping, or the default."""
        return self.fields[key].text if key in self.fields else default

    def items_of(self, key: str) -> "list[Node]":
        """Return the list under a key of this mapping, or an empty one."""
        return self.fields[key].items if key in self.fields else []

    def one_of(self, what: str, names: Collection[str]) -> str:
        """Return the text if it is one of the names, and otherwise refuse it with the nearest."""
        if self.text not in names:
            raise self.error(unknown(what, self.text[:60], names))
        return self.text


def quoted(text: str) -> str:
    """Show a user's text in a message, in quotes and cut to a readable length."""
    return repr(text if len(text) <= 60 else f"{text[:57]}...")


def read_nodes(path: Path) -> Node:
    """Parse a YAML file, or raise InputError."""
    try:
        with path.open("rb") as stream:
            content = stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(path, None, f"cannot be read: {error.strerror or error}") from None
    return parse_nodes(content, str(path))


def parse_nodes(content: bytes, file: str) -> Node:
    """Parse the bytes of one YAML document. `file` is the name that messages give."""
    if len(content) > MOST_BYTES:
        raise InputError(file, None, f"is larger than the limit of {MOST_BYTES // 2**20} MiB")
    text = _decoded(content, file)
    try:
        return _Composer(file).compose(yaml.parse(text, Loader=_LOADER))
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = f"line {mark.line + 1}, column {mark.column + 1}" if mark else None
        cause = f"not valid YAML: {error.problem}"
        if error.context and error.context_mark:
            cause += f" ({error.context} that starts on line {error.context_mark.line + 1})"
        if mark:
            cause += _unseen_cause(text.split("\n")[: mark.line + 1][-2:])
        raise InputError(file, place, cause) from None


def _unseen_cause(lines: list[str]) -> str:
    """Name what pasting has brought into these lines, which the parser's message does not."""
    for line in reversed(lines):
        if line.startswith("```"):
            return "; remove the Markdown fence"
        if line.lstrip(" ").startswith("\t"):
            return "; indent with spaces, not tabs"
        if "\xa0" in line:
            return "; replace the no-break spaces with plain ones"
    return ""


def _decoded(content: bytes, file: str) -> str:
    """Give the text of a file, which must hold only the characters that YAML allows."""
    reading = best_reading(content)
    if reading is None:
        raise InputError(file, None, "is not text in a known encoding; save it as UTF-8")
    text = str(reading)
    if control := yaml.reader.Reader.NON_PRINTABLE.search(text):
        cause = f"YAML does not allow the character {control.group()!r}"
        raise InputError(file, _place_after(text[: control.start()]), cause)
    return text


def _place_after(text: str) -> str:
    lines = text.split("\n")
    return f"line {len(lines)}, column {len(lines[-1]) + 1}"


@dataclass(slots=True)
class _Open:
    """A list or mapping whose end has not been read."""

    node: Node
    anchor: str | None
    values_before: int
    key: Node | None = None
    height: int = 1


class _Composer:
    """Builds nodes from parser events. PyYAML's own composer recurses without limit."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.documents: list[Node] = []
        self.open = [_Open(Node(self.documents, file, 1, 1), None, 0)]
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # With size and height.
        self.values = 0
        self.aliased_values = 0

    def compose(self, events: Iterable[Any]) -> Node:
        """Return the root of the one document that the events describe."""
        for event in events:
            if isinstance(event, yaml.ScalarEvent):
                node = self._node(event, event.value)
                node.in_quotes = bool(event.style)
                self._add(node, event.anchor, 1, 0)
            elif isinstance(event, yaml.CollectionStartEvent):
                node = self._node(event, [] if isinstance(event, yaml.SequenceStartEvent) else {})
                self._limit_depth(node, 1)
                self.open.append(_Open(node, event.anchor, self.values - 1))
            elif isinstance(event, yaml.CollectionEndEvent):
                last = self.open.pop()
                self._add(last.node, last.anchor, self.values - last.values_before, last.height)
            elif isinstance(event, yaml.AliasEvent):
                self._alias(self._node(event, ""), str(event.anchor))
        documents = [node for node in self.documents if node.value != ""]
        if not documents:
            raise InputError(self.file, None, "is empty")
        if len(documents) > 1:
            raise documents[1].error("a file holds one YAML document, and a second starts here")
        return documents[0]

    def _node(self, event: Any, value: str | list[Node] | dict[str, Node]) -> Node:
        mark = event.start_mark
        node = Node(value, self.file, mark.line + 1, mark.column + 1)
        if getattr(event, "tag", None):
            raise node.error(f"YAML tags are not allowed, found {quoted(event.tag)}")
        self.values += 1
        return node

    def _limit_depth(self, node: Node, height: int) -> None:
        if len(self.open) - 1 + height > MOST_DEPTH:
            raise node.error(f"nested deeper than the limit of {MOST_DEPTH} levels")

    def _alias(self, node: Node, anchor: str) -> None:
        """Repeat an anchored node, within limits that keep a small file from growing huge."""
        if anchor not in self.anchors:
            raise node.error(f"the alias {quoted(anchor)} has no finished anchor before it")
        original, size, height = self.anchors[anchor]
        self.values += size - 1
        self.aliased_values += size
        if self.aliased_values > MOST_ALIASED_VALUES:
            raise node.error(
                f"aliases repeat more than the limit of {MOST_ALIASED_VALUES:,} values"
            )
        self._limit_depth(node, height)
        node.value, node.in_quotes = original.value, original.in_quotes
        self._add(node, None, size, height)

    def _add(self, node: Node, anchor: str | None, size: int, height: int) -> None:
        """Put a finished node into the list or mapping that is open."""
        if anchor:
            self.anchors[anchor] = (node, size, height)
        parent = self.open[-1]
        if height >= parent.height:
            parent.height = height + 1
        siblings = parent.node.value
        if isinstance(siblings, list):
            siblings.append(node)
        elif parent.key is None:
            if first := parent.node.fields.get(node.text):
                line = (first.key or first).line
                raise node.error(f"the key {quoted(node.text)} is already on line {line}")
            parent.key = node
        else:
            node.key, parent.node.fields[parent.key.text], parent.key = parent.key, node, None
