"""What keeps the source easy to find one's way in."""

import ast
from collections import Counter

from support.running import ROOT

MODULES = [*(ROOT / "src" / "kmcheck").rglob("*.py"), *(ROOT / "reference_impl").rglob("*.py")]


def test_no_class_name_is_used_twice():
    trees = (ast.parse(module.read_bytes()) for module in MODULES)
    names = Counter(
        node.name for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef)
    )
    assert [name for name, uses in names.items() if uses > 1] == []


def test_every_package_has_its_tests_in_the_same_place():
    packages = [module.parent for module in MODULES if module.name == "__init__.py"]
    folders = (package.relative_to(ROOT).as_posix() for package in packages)
    mirrors = (
        ROOT / "tests" / folder.removeprefix("src/kmcheck").lstrip("/") for folder in folders
    )
    assert [mirror for mirror in mirrors if not any(mirror.rglob("test_*.py"))] == []
