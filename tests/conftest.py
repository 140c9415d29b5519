import pytest

from kmcheck.model.garbage import collecting_seldom


def pytest_addoption(parser):
    parser.addoption(
        "--update-golden", action="store_true", help="Rewrite the golden files in tests/audit."
    )


@pytest.fixture
def files(tmp_path):
    """Writes a test's content to a data file, and reads it."""
    from support.data_files import Files

    return Files(tmp_path)


@pytest.fixture
def in_scratch_folder(tmp_path, monkeypatch):
    """Change to an empty folder, since a run writes its reports where it is started."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture(autouse=True, scope="session")
def _collect_seldom():
    """Thousands of tests and their caches make each search for garbage slow."""
    with collecting_seldom():
        yield
