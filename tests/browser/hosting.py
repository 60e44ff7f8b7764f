"""The site on a plain static server, under a sub-path, as a university's web space would serve it."""

import contextlib
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from buildtools.site import write_site

SUB_PATH = "courses/graphs"


def publish(root, files, footprint):
    """Put up a release that sets `window.footprint`, in place of any other. Returns its hash."""
    write_site(root / SUB_PATH, files | {"main.js": files["main.js"] + f"window.footprint = '{footprint}';".encode()})
    return next((root / SUB_PATH / "release").iterdir()).name


class _Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        host = self.server.host
        host.paths.append(self.path)
        del self.headers["If-Modified-Since"]  # it counts in seconds, and a test may publish twice within one
        if host.gate_for and host.gate_for in self.path:
            host.gate.wait(60)
        with contextlib.suppress(ConnectionError):
            if host.down:
                self.close_connection = True
            elif reply := host.instead and host.instead(self):
                self._send(*reply)
            elif host.missing and host.missing in self.path:
                self.send_error(404)
            else:
                super().do_GET()

    do_POST = do_GET

    def _send(self, status, text, headers=()):
        self.send_response(status)
        for name, value in ({"Content-Type": "text/html"} | dict(headers)).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(text.encode())

    def log_message(self, *args):
        pass


class _Server(ThreadingHTTPServer):
    request_queue_size = 128


class Host:
    """Serves `root`. A path that contains `missing` gets a 404; one that contains `gate_for` waits for `gate`.

    `instead(request)` may answer first, with a status, a text and perhaps headers. While `down`, it hangs up.
    """

    def __init__(self, root):
        self.paths = []
        self.missing = None
        self.instead = None
        self.down = False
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
