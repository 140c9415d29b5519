"""Titles that the data contradict, though the numbers under them are reproduced."""

from support.fixtures import audit_text_file
from support.study import STUDY, output, reasons, stored, typed

EVENTS = [" | Maplecept | Control", "Subjects | 80 | 80", "Events | 52 | 70"]  # Those of PFS.


def test_a_cut_off_before_the_last_date_of_the_data_is_queried(tmp_path):
    flags = f"--data {STUDY / 'adtte.csv'} --group TRT01P"
    note = "Data cut-off 31JUL2023."
    result = typed(tmp_path, "Progression-free survival", EVENTS, flags, note)
    assert (result.exit_code, result.blamed) == (1, {})
    assert all("given as 2023-07-31" in reason for reason in reasons(result))
    note = "Data cut-off 30SEP2023."
    assert typed(tmp_path, "Progression-free survival", EVENTS, flags, note).exit_code == 0


def test_the_flag_overrules_the_cut_off_of_a_title():
    assert stored("cut_numbers.txt", -1).exit_code == 0


def test_numbers_of_the_files_only_endpoint_under_the_name_of_another(tmp_path):
    lines = output("adtte.csv").splitlines()
    (tmp_path / "pfs.csv").write_text("\n".join([lines[0], *(x for x in lines if '"PFS",' in x)]))
    flags = "--data pfs.csv --group TRT01P"
    [cell] = [
        cell
        for cell in typed(tmp_path, "Overall survival", EVENTS, flags).record["cells"]
        if cell["verdict"] == "mismatch"
    ]
    assert "it is given as OS, but is that of Progression-Free Survival" in cell["reason"]
    true_table = audit_text_file(tmp_path, output("endpoints.txt"), f"{flags} --unit months")
    assert (true_table.exit_code, true_table.record["coverage"]["recomputed"]) == (0, 15)
