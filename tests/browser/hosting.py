"""The site on a plain static server, under a sub-path, as a university's web space would serve it."""

import contextlib
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

SUB_PATH = "courses/graphs"


class _Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        host = self.server.host
        host.paths.append(self.path)
        if host.gate_for and host.gate_for in self.path:
            host.gate.wait(60)
        with contextlib.suppress(ConnectionError):
            if host.missing and host.missing in self.path:
                self.send_error(404)
            else:
                super().do_GET()

    def log_message(self, *args):
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 128


class Host:
    """Serves `root`. A path that contains `missing` gets a 404; one that contains `gate_for` waits for `gate`."""

    def __init__(self, root):
        self.paths = []
        self.missing = None
        self.gate_for = None
        self.gate = threading.Event()
        self._server = _Server(("127.0.0.1", 0), partial(_Handler, directory=str(root)))
        self._server.host = self
        self.origin = f"http://127.0.0.1:{self._server.server_port}"
        self.address = f"{self.origin}/{SUB_PATH}/"
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()

    def close(self):
        self.gate.set()
        self._server.shutdown()
        self._server.server_close()
