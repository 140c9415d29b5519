"""Write a run as JUnit XML, in which a test fails exactly when it fails the run."""

from collections.abc import Iterator
from typing import Literal, NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from kmcheck.report.run import wording
from kmcheck.report.shared.escape import one_line, printable
from kmcheck.run.record.types import CheckRecord, ImplementationRecord, RunRecord

_COUNTED_TAGS = {
    "tests": "testcase",
    "failures": "failure",
    "errors": "error",
    "skipped": "skipped",
}


class _JUnitCase(NamedTuple):
    name: str
    tag: Literal["failure", "error", "skipped"] | None = None  # None for a pass.
    message: str = ""
    details: str = ""


def render(record: RunRecord) -> str:
    """Return the XML, with a test suite for each implementation."""
    root = Element("testsuites", name="kmcheck")
    for entry in record["implementations"]:
        suite = SubElement(root, "testsuite", name=one_line(wording.title(entry)))
        classname = one_line(entry["name"])
        for case in _cases(entry):
            element = SubElement(suite, "testcase", classname=classname, name=one_line(case.name))
            if case.tag:
                state = SubElement(element, case.tag, message=one_line(case.message))
                state.text = printable(case.details) or None
        _add_counts(suite)
    _add_counts(root)
    del root.attrib["skipped"]  # Jenkins's schema, junit-10.xsd, has it for a suite alone.
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, "unicode") + "\n"


def _cases(entry: ImplementationRecord) -> Iterator[_JUnitCase]:
    """Yield a case for each check, and one for each other thing that fails the run."""
    for check in entry["results"]:
        yield _of_check(entry, check)
    for change in wording.changes_beyond_checks(entry):
        yield _JUnitCase(f"baseline/{change['id']}", "failure", wording.change_line(change))
    for gap in entry["not_run"]:
        yield _JUnitCase(f"require/{gap['pattern']}", "failure", f"did not run: {gap['reason']}")
    if entry["shortfall"]:
        yield _JUnitCase("anything-checked", "error", entry["shortfall"])


def _of_check(entry: ImplementationRecord, check: CheckRecord) -> _JUnitCase:
    name, verdict, message = check["id"], check["verdict"], check.get("message", "")
    if not check["ok"]:
        lines = wording.why_it_fails(entry, check)
        details = "\n".join(lines)
        return _JUnitCase(name, "error" if verdict == "error" else "failure", lines[0], details)
    if "known" in check:
        return _JUnitCase(name, "skipped", f"known {verdict}: {check['known'] or message}")
    if verdict in ("unsupported", "warning"):
        return _JUnitCase(name, "skipped", f"{verdict}: {message}")
    return _JUnitCase(name)


def _add_counts(element: Element) -> None:
    for attribute, tag in _COUNTED_TAGS.items():
        element.set(attribute, str(len(element.findall(f".//{tag}"))))
