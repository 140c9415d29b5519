"""A run as JUnit XML. A test fails there exactly when it fails the run."""

from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from kmcheck.report.run import wording
from kmcheck.report.run.wording import Json
from kmcheck.report.shared.escape import one_line, printable


def render(record: Json) -> str:
    root = Element("testsuites", name="kmcheck")
    for entry in record["implementations"]:
        suite = SubElement(root, "testsuite", name=one_line(wording.title(entry)))
        for name, tag, message, details in _tests(entry):
            case = SubElement(
                suite, "testcase", classname=one_line(entry["name"]), name=one_line(name)
            )
            if tag:
                SubElement(case, tag, message=one_line(message)).text = printable(details) or None
        _count(suite)
    _count(root)
    del root.attrib["skipped"]  # Jenkins's schema, junit-10.xsd, has it for a suite alone.
    ElementTree.indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ElementTree.tostring(root, "unicode") + "\n"


def _tests(entry: Json) -> Iterator[tuple[str, str | None, str, str]]:
    for result in entry["results"]:
        verdict, message = result["verdict"], result.get("message", "")
        if not result["ok"]:
            lines = wording.why_it_fails(entry, result)
            yield (
                result["id"],
                "error" if verdict == "error" else "failure",
                lines[0],
                "\n".join(lines),
            )
        elif "known" in result:
            yield result["id"], "skipped", f"known {verdict}: {result['known'] or message}", ""
        else:
            yield (
                result["id"],
                "skipped" if verdict in ("unsupported", "warning") else None,
                f"{verdict}: {message}",
                "",
            )
    for change in wording.changes_beyond_results(entry):
        yield f"baseline/{change['id']}", "failure", wording.change_line(change), ""
    for gap in entry["not_run"]:
        yield f"require/{gap['pattern']}", "failure", f"did not run: {gap['reason']}", ""
    if entry["shortfall"]:
        yield "anything-checked", "error", entry["shortfall"], ""


def _count(element: Element) -> None:
    tags = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
    for attribute, tag in tags.items():
        element.set(attribute, str(len(element.findall(f".//{tag}"))))
