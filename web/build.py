"""Build the audit as a static site: `python web/build.py site`. It needs npm and pip.

The site holds the page, Pyodide, and one archive with kmcheck's wheel and the libraries that an
audit imports, in the versions of constraints.txt.
"""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from tempfile import TemporaryDirectory

WEB = Path(__file__).resolve().parent
PROJECT = WEB.parent
PAGE = ("index.html", "page.css", "page.js", "options.js", "auditor.js", "worker.js")
EXAMPLES = ("table.txt", "trial.csv", "abstract.txt")
PYODIDE = (
    "pyodide.mjs",
    "pyodide.asm.mjs",
    "pyodide.asm.wasm",
    "pyodide-lock.json",
    "python_stdlib.zip",
)
PYODIDE_PLATFORM = ("--platform", "pyemscripten_2026_0_wasm32", "--python-version", "3.14")
LIBRARIES = (
    *("charset-normalizer", "click", "jinja2", "webencodings"),
    *(
        "cssselect2",
        "et_xmlfile",
        "openpyxl",
        "pypdfium2",
        "pypng",
        "striprtf",
        "tinycss2",
        "tinyhtml5",
    ),
)
# These have no wheel for the browser, and work without their compiled parts.
COMPILED_LIBRARIES = ("markupsafe", "pyyaml")
# What setuptools needs to build the wheel.
SOURCES = ("src", "reference_impl", "cases", "docs", "pyproject.toml", "setup.py", "README.md")


def build(site: Path) -> None:
    with TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        built = scratch / "site"
        _copy(WEB, PAGE, built)
        _copy(PROJECT / "src/kmcheck/report/templates", ("style.css",), built)
        _copy(PROJECT / "examples", EXAMPLES, built / "examples")
        _copy(_pyodide(scratch), PYODIDE, built / "pyodide")
        _archive(_packages(scratch), built / "packages.zip")
        shutil.copytree(built, site, dirs_exist_ok=True)


def _pyodide(scratch: Path) -> Path:
    shutil.copy(WEB / "package.json", scratch)
    npm = shutil.which("npm") or sys.exit("building the site needs npm, which comes with Node.js")
    subprocess.run([npm, "install", "--silent", "--no-package-lock"], cwd=scratch, check=True)
    return scratch / "node_modules" / "pyodide"


def _packages(scratch: Path) -> Path:
    packages, source = scratch / "packages", scratch / "source"
    _copy(PROJECT, SOURCES, source)  # So that setuptools leaves nothing in the clone.
    _install(packages, str(source), *COMPILED_LIBRARIES)
    for compiled in [*packages.rglob("*.so"), *packages.rglob("*.pyd")]:
        compiled.unlink()
    shutil.rmtree(packages / "bin", ignore_errors=True)  # Or pip would warn that it exists.
    _install(packages, *PYODIDE_PLATFORM, "--only-binary", ":all:", *LIBRARIES)
    return packages


def _install(target: Path, *arguments: str) -> None:
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    options = ["--no-deps", "--no-compile", "--constraint", str(PROJECT / "constraints.txt")]
    subprocess.run([*pip, *options, "--target", str(target), *arguments], check=True)


def _archive(folder: Path, archive: Path) -> None:
    # direct_url.json would name the folder in which the wheel was built.
    files = [
        file for file in folder.rglob("*") if file.is_file() and file.name != "direct_url.json"
    ]
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as packed:
        for file in sorted(files):
            if file.relative_to(folder).parts[0] != "bin":
                packed.write(file, file.relative_to(folder))


def _copy(source: Path, names: tuple[str, ...], target: Path) -> None:
    target.mkdir(parents=True, exist_ok=True)
    for name in names:
        if (source / name).is_dir():
            litter = shutil.ignore_patterns("__pycache__", "*.egg-info")
            shutil.copytree(source / name, target / name, ignore=litter)
        else:
            shutil.copy(source / name, target)


if __name__ == "__main__":
    build(Path(sys.argv[1]))
