"""The made-up study of 160 subjects in documents/study, and tables typed against its data."""

import shlex

from support.fixtures import DOCUMENTS, audit_text_file, shared_audit

STUDY = DOCUMENTS / "study"
ADTTE = f"--data {shlex.quote(str(STUDY / 'adtte.csv'))} --group TRT01P --unit months"
PFS = f"{ADTTE} --where PARAMCD=PFS"


def stored(name, index=0, folder=STUDY):
    """Audit a stored output by its line of `commands`, which the golden files share."""
    commands = (folder / "commands").read_text(encoding="utf-8").splitlines()
    return shared_audit(folder, [line for line in commands if line.split()[0] == name][index])


def output(name):
    return (STUDY / name).read_text(encoding="utf-8")


def typed(folder, title, rows, flags=PFS, note=""):
    """Audit, with --strict, a Markdown table whose rows are given as `a | b | c`."""
    header, *body = (f"| {row} |" for row in rows)
    rule = "|---" * (rows[0].count("|") + 1) + "|"
    text = "\n".join([f"Table 1: {title}", "", header, rule, *body, "", note])
    return audit_text_file(folder, text, f"{flags} --strict")


def cause(result):
    return "; ".join(table["diagnosis"] or "" for table in result.record["tables"])


def methods(result):
    return "; ".join(method for table in result.record["tables"] for method in table["methods"])


def reasons(result):
    return {cell["reason"] for cell in result.record["cells"] if cell["verdict"] == "unchecked"}
