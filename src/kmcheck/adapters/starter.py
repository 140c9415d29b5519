"""Write a working adapter for a user to edit: the work behind `kmcheck init`."""

from importlib.resources import files
from pathlib import Path

from kmcheck.adapters.targets import Target
from kmcheck.model.commands import command_line
from kmcheck.model.errors import InputError
from kmcheck.model.files import write_text

# Each language's file ending and the program that runs it. Python needs none.
LANGUAGES = {"python": (".py", None), "r": (".R", "Rscript"), "javascript": (".mjs", "node")}


def write_starter(language: str, path: Path | None, *, overwrite: bool) -> tuple[Path, Target]:
    """Write the file, and return it with the target that runs it. `path` may be a folder."""
    suffix, program = LANGUAGES[language]
    name = f"kmcheck_adapter{suffix}"
    path = path or Path()
    if path.is_dir():
        path /= name
    if path.suffix not in (suffix, suffix.lower()):
        raise InputError(path, None, f"the name of a {language} adapter must end in {suffix}")
    text = files("kmcheck.adapters").joinpath("starters", name).read_text(encoding="utf-8")
    write_text(path, text, overwrite=overwrite)
    place = f"./{path}" if str(path).startswith("-") else str(path)
    return path, Target(cmd=command_line([program, place])) if program else Target(place)
