"""Serve a built site on this machine, for its tests, its benchmark and the manual's picture."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import NamedTuple


class ServedFolder(NamedTuple):
    origin: str
    requests: list[str]  # The paths that have been asked for so far.


@contextmanager
def serving(folder: Path) -> Iterator[ServedFolder]:
    requests: list[str] = []

    class RecordingHandler(SimpleHTTPRequestHandler):
        def log_message(self, *arguments: object) -> None:
            requests.append(self.path)

    handler = partial(RecordingHandler, directory=folder)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield ServedFolder(f"http://127.0.0.1:{server.server_port}", requests)
        finally:
            server.shutdown()
