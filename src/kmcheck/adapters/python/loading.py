"""Import the file or module that `--impl` names, and find its functions for estimators."""

from __future__ import annotations

import importlib
import importlib.util
import inspect
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from types import CodeType, ModuleType
from typing import Any

from .calling import Function, Unusable, parameters_of
from .exceptions import traceback_of

# The worker's exit statuses where it cannot start, after sysexits.h.
UNUSABLE, NO_SUCH_MODULE, MISSING_LIBRARY, IMPORT_FAILED = NOT_LOADED = (65, 66, 69, 78)


class NoSuchModule(Unusable):
    """The module that `--impl` names does not exist, as opposed to one that it imports."""


class Functions:
    """An implementation made of functions. `about` has its name, version and conventions."""

    def __init__(
        self,
        about: Mapping[str, Any],
        functions: Mapping[str, Callable[..., Any]],
        vocabulary: Mapping[str, Any],
        containers: Any = (),
        others: Iterable[str] = (),
    ) -> None:
        self._functions = {
            name: Function(function, vocabulary[name], containers)
            for name, function in functions.items()
        }
        offered = {name: function.capabilities() for name, function in self._functions.items()}
        offered.update({name: {} for name in others})  # For kmcheck to say that it ignores them.
        self.hello = {"protocol": 1, **about, "estimators": offered}

    def answer(self, request: Mapping[str, Any]) -> dict[str, Any]:
        """Hand a request to the function for its estimator."""
        function = self._functions.get(request["estimator"])
        if function is None:
            return {"id": request["id"], "unsupported": f"no function {request['estimator']}"}
        return {"id": request["id"], **function.answer(request)}


def split(text: str) -> tuple[str, str | None]:
    """Split "my_km.py:fit" into the file or module, and the function if one is named."""
    place, _, function = text.rpartition(":")
    return (place, function) if place and function.isidentifier() else (text, None)


def load(text: str, vocabulary: Mapping[str, Any]) -> Functions:
    """Import what `text` names. `vocabulary` has the columns and options of each estimator."""
    place, chosen = split(text)
    is_file = place.endswith(".py")
    module = _import_file(Path(place).resolve()) if is_file else _import_module(place)
    name = Path(place).stem if is_file else place
    if chosen is None:
        functions = _estimators_in(module, vocabulary)
    elif callable(getattr(module, chosen, None)):
        functions = {chosen if chosen in vocabulary else "kaplan_meier": getattr(module, chosen)}
    else:
        public = ", ".join(name for name in _functions_of(module) if not name.startswith("_"))
        raise Unusable(f"there is no function named {chosen}" + (public and f", only {public}"))
    about = {
        "name": str(getattr(module, "NAME", f"{name}:{chosen}" if chosen else name)),
        "version": str(getattr(module, "VERSION", "")),
        "conventions": getattr(module, "CONVENTIONS", {}),
        "precision": "single" if str(getattr(module, "PRECISION", "")) == "single" else "double",
    }
    others = [] if chosen else _overlooked(module, vocabulary)
    return Functions(about, functions, vocabulary, getattr(module, "CONTAINERS", ()), others)


def why_not_loaded(error: BaseException) -> tuple[int, str]:
    """Return the exit status for what `load` raised, and the line or traceback that explains it."""
    if isinstance(error, Unusable):
        return NO_SUCH_MODULE if isinstance(error, NoSuchModule) else UNUSABLE, str(error)
    is_missing = isinstance(error, ModuleNotFoundError)
    return MISSING_LIBRARY if is_missing else IMPORT_FAILED, traceback_of(error).strip()


def _functions_of(module: ModuleType) -> dict[str, Any]:
    """Return the functions that the module itself defines, without their decorators."""
    return {
        name: inspect.unwrap(member)
        for name, member in vars(module).items()
        if inspect.isfunction(member) and member.__module__ == module.__name__
    }


def _overlooked(module: ModuleType, vocabulary: Mapping[str, Any]) -> list[str]:
    """List its public functions that no estimator is named after and nothing else calls."""
    own = _functions_of(module)
    codes = [function.__code__ for function in own.values() if inspect.isfunction(function)]
    called = {name for code in codes for name in _names_in(code) if name != code.co_name}
    return [
        name
        for name in own
        if name not in vocabulary and not name.startswith("_")
        if name not in called or get_close_matches(name, vocabulary, cutoff=0.85)
    ]


def _names_in(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from _names_in(inner)


def _estimators_in(module: ModuleType, vocabulary: Mapping[str, Any]) -> dict[str, Any]:
    """Return its functions that are named after an estimator, or refuse if there is none."""
    functions = {}
    for name, words in vocabulary.items():
        function = getattr(module, name, None)
        if not callable(function):
            continue
        # An import such as statistics.quantiles has an estimator's name by chance.
        is_own = getattr(function, "__module__", None) == module.__name__
        if is_own or set(parameters_of(function)) & set(words["required"]):
            functions[name] = function
    if not functions:
        others = ", ".join(_overlooked(module, vocabulary))
        raise Unusable(
            "no function is named after an estimator; define kaplan_meier(time, event), "
            "or add :FUNCTION to name another" + (f", such as {others}" if others else "")
        )
    return functions


def _import_module(name: str) -> ModuleType:
    _search(Path.cwd(), first=True)
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if f"{name}.".startswith(f"{error.name}."):
            raise NoSuchModule(f"there is no module named {name}") from None
        raise


def _import_file(path: Path) -> ModuleType:
    # A file called lifelines.py must still be able to import the real lifelines.
    _search(path.parent, first=not _is_taken(path))
    _search(Path.cwd(), first=False)
    name = f"kmcheck_adapter_{path.stem}".replace(".", "_")
    spec = importlib.util.spec_from_file_location(name, path)
    assert spec is not None and spec.loader is not None
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    # A cached compilation would hide an edit of the same size made within the same second.
    exec(compile(path.read_bytes(), str(path), "exec", dont_inherit=True), vars(module))
    return module


def _is_taken(path: Path) -> bool:
    """Tell whether the file's name already means another module."""
    if not path.stem.isidentifier() or path.stem == "__main__":
        return False
    found = importlib.util.find_spec(path.stem)
    return found is not None and found.origin not in (None, str(path))


def _search(folder: Path, *, first: bool) -> None:
    """Add a folder to the places that imports look in."""
    if str(folder) not in sys.path:
        sys.path.insert(0 if first else len(sys.path), str(folder))
