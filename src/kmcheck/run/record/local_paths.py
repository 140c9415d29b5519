"""Remove the paths of this machine from what a program logged, so that reports can be shared."""

import re

# From the root or a drive to the last folder. A division such as `d / n` has no name after its /.
_PATH = re.compile(r"(?<![\w.:/)\]])(?:[A-Za-z]:)?(?:[/\\][\w.@+~-]+){2,}")
_QUOTED = re.compile(r"""(?<=["'])(?:[A-Za-z]:)?[/\\][^"'\n]*[/\\][^"'\n]*(?=["'])""")
_INSTALLED = re.compile(r".*/(?:site-packages|dist-packages|node_modules|python3[\d.]*)/")


def without_paths(text: str) -> str:
    """Shorten each path. A library's file keeps its place in the library, any other its name."""
    return _PATH.sub(_shortened, _QUOTED.sub(_shortened, text.replace("file:///", "/")))


def _shortened(found: re.Match[str]) -> str:
    path = found[0].replace("\\", "/")
    installed = _INSTALLED.match(path)
    return path[installed.end() :] if installed else path.rpartition("/")[2]
