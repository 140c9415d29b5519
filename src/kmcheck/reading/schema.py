"""Validate YAML nodes against a JSON Schema, with line and column in the message.

Every single value reaches the schema as text, so a schema that also serves editors allows both
`1` and `"1"`.
"""

import json
from collections.abc import Hashable, Mapping
from dataclasses import replace
from functools import cache
from importlib import resources
from typing import TYPE_CHECKING, Any

from kmcheck.model.conventions import unknown
from kmcheck.model.errors import InputError
from kmcheck.reading.nodes import Node

if TYPE_CHECKING:
    from jsonschema import ValidationError

_KINDS = {"object": "keys with values", "array": "a list"}


@cache
def shipped_schema(name: str) -> dict[str, Any]:
    """Load one of the JSON Schemas in the package's `schemas` folder."""
    file = resources.files("kmcheck") / "schemas" / f"{name}.schema.json"
    schema: dict[str, Any] = json.loads(file.read_text(encoding="utf-8"))
    return schema


def validate(root: Node, schema: Mapping[str, Any], *, bulk: tuple[str, ...] = ()) -> None:
    """Raise InputError for an unknown key, which explains most other faults, or else the first.

    Lists under the keys in `bulk` may be huge. Of their items the schema sees one of each form,
    so the caller checks the text of their single values.
    """
    from jsonschema import Draft202012Validator

    root = _thinned(root, bulk, inside=False)
    errors = Draft202012Validator(schema).iter_errors(plain(root))
    located = [(error, _node_at(root, error)) for error in errors]
    if located:
        error, node = min(
            located,
            key=lambda pair: (
                pair[0].validator != "additionalProperties",
                pair[1].line,
                pair[1].column,
            ),
        )
        raise _explained(error, node)


def _thinned(node: Node, bulk: tuple[str, ...], *, inside: bool) -> Node:
    """Return the node with each list under a `bulk` key cut to one item of each form."""
    if isinstance(node.value, str):
        return node
    if isinstance(node.value, dict):
        fields = {
            key: _thinned(child, bulk, inside=inside or key in bulk)
            for key, child in node.value.items()
        }
        return replace(node, value=fields)
    items = node.value
    if inside:
        items = list({_form(item): item for item in reversed(items)}.values())
    return replace(node, value=[_thinned(item, bulk, inside=inside) for item in items])


def _form(node: Node) -> Hashable:
    """Return what makes two items alike to a schema. All single values are alike."""
    if isinstance(node.value, str):
        return None
    return frozenset(map(_form, node.value)) if isinstance(node.value, list) else id(node.value)


def plain(node: Node) -> Any:
    """Turn nodes into Python's own text, lists and dicts."""
    if isinstance(node.value, dict):
        return {key: plain(child) for key, child in node.value.items()}
    return node.value if isinstance(node.value, str) else [plain(item) for item in node.value]


def _node_at(node: Node, error: "ValidationError") -> Node:
    """Find the node of which the validator complains."""
    for step in error.absolute_path:
        node = node.items[step] if isinstance(step, int) else node.fields[step]
    return node


def _explained(error: "ValidationError", node: Node) -> InputError:
    """Put the validator's complaint into a user's words, at the node's place."""
    schema: Any = error.schema
    expected: Any = error.validator_value
    if error.validator == "additionalProperties":
        known = schema.get("properties", {})
        key = next(key for key in node.fields if key not in known)
        return node.fields[key].key_error(unknown("key", key[:60], known))
    if error.validator == "required":
        key = next(key for key in expected if key not in node.fields)
        return node.error(f"the key {key!r} is missing")
    if error.validator == "dependentRequired":
        key, other = next(
            (key, other)
            for key, others in expected.items()
            for other in others
            if key in node.fields and other not in node.fields
        )
        return node.fields[key].key_error(f"{key!r} needs {other!r} beside it")
    if error.validator in ("minItems", "minProperties", "minLength") and not node.value:
        return node.error(f"{node.key.text if node.key else 'this'} must not be empty")
    if error.validator == "type":
        types = [expected] if isinstance(expected, str) else expected
        wanted = " or ".join(dict.fromkeys(_KINDS.get(kind, "a single value") for kind in types))
    elif error.validator == "enum":
        wanted = " or ".join(choice for choice in expected if isinstance(choice, str))
    elif "title" in schema:
        wanted = schema["title"]
    else:
        return node.error(error.message)
    return node.error(f"expected {wanted}, found {node.described}")
