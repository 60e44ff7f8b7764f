"""A static server for localhost. The media types are fixed here, since a system's own table may lack them."""

import contextlib
import os
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

PORT = 27182
"""Not one that other tools favour, such as 8000: a browser keeps storage and service workers by port."""
PORTS_TO_TRY = 50


class Handler(SimpleHTTPRequestHandler):
    extensions_map = {  # noqa: RUF012 (the base class makes it an instance variable)
        ".css": "text/css",
        ".html": "text/html; charset=utf-8",
        ".js": "text/javascript",
        ".json": "application/json",
        ".mjs": "text/javascript",
        ".svg": "image/svg+xml",
        ".txt": "text/plain; charset=utf-8",
        ".wasm": "application/wasm",
        ".woff2": "font/woff2",
    }

    def handle(self) -> None:
        with contextlib.suppress(ConnectionError):  # a tab that is closed in mid-download
            super().handle()

    def end_headers(self) -> None:
        if not getattr(self, "path", "").startswith("/release/"):  # these change with each build
            self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


class Server(ThreadingHTTPServer):
    allow_reuse_address = os.name != "nt"  # Windows would let two servers share a port
    request_queue_size = 64


def listen(folder: Path, port: int) -> Server:
    """A server on `port`, or on the next one that is free."""
    for candidate in range(port, min(port + PORTS_TO_TRY, 65536)):
        with contextlib.suppress(OSError):
            return Server(("127.0.0.1", candidate), partial(Handler, directory=str(folder)))
    raise SystemExit(f"No port is free at {port} or just above it. Choose another.")


def serve(folder: Path, port: int) -> None:
    with listen(folder, port) as server, contextlib.suppress(KeyboardInterrupt):
        print(f"commongraph is at http://localhost:{server.server_port}/  (Ctrl-C stops it)", flush=True)
        server.serve_forever()
