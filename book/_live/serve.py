"""Serve a folder on loopback, and print its address: python serve.py FOLDER [PORT]."""

from __future__ import annotations

import contextlib
import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from typing import Any


class Handler(SimpleHTTPRequestHandler):
    """Quiet, and sure of the types that browsers insist on."""

    extensions_map = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}  # noqa: RUF012

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):  # the reader left the page during a download
            super().handle()

    def cache_control(self) -> str:
        """A page may be built anew at any moment."""
        return "no-cache"

    def end_headers(self) -> None:
        self.send_header("Cache-Control", self.cache_control())
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


class Server(ThreadingHTTPServer):
    """A page asks for dozens of files at once."""

    request_queue_size = 128


def server(folder: str, port: int = 0) -> Server:
    """A server on the port, or on any free one if that is taken."""
    handler = partial(Handler, directory=folder)
    try:
        return Server(("127.0.0.1", port), handler)
    except OSError:
        return Server(("127.0.0.1", 0), handler)


if __name__ == "__main__":
    with server(sys.argv[1], int(sys.argv[2]) if sys.argv[2:] else 8000) as running:
        print(
            f"Read the book at http://127.0.0.1:{running.server_port}/ (Ctrl+C stops the server)", flush=True
        )
        with contextlib.suppress(KeyboardInterrupt):
            running.serve_forever()
