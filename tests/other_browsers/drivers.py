"""Driving the system's own Firefox and WebKit, which Playwright cannot.

Both take the commands of WebDriver: WebKit over HTTP, and Firefox over its own socket, Marionette. Selenium would
need geckodriver between them, which Debian does not have.
"""

import base64
import json
import os
import signal
import socket
import subprocess
import time
from contextlib import contextmanager, suppress
from http.client import HTTPConnection

from buildtools.browser import find_other

PATIENCE = 90
ELEMENT = "element-6066-11e4-a52e-4f735466cecf"
PATHS = {
    "Navigate": "url",
    "SetWindowRect": "window/rect",
    "ExecuteScript": "execute/sync",
    "FindElement": "element",
    "ElementClick": "element/{id}/click",
    "ElementSendKeys": "element/{id}/value",
    "TakeScreenshot": "screenshot",
}
"""Marionette's names for the commands, and their paths in HTTP."""


class Refused(Exception):
    """The browser answered a command with an error."""


def eventually(attempt, what):
    """The first true value of `attempt()`, which may fail meanwhile."""
    deadline, last = time.monotonic() + PATIENCE, None
    while time.monotonic() < deadline:
        try:
            if last := attempt():
                return last
        except (Refused, ConnectionError, FileNotFoundError) as error:
            last = error
        time.sleep(0.1)
    raise TimeoutError(f"{what}: {last!r}")


class Tab:
    """Elements are given by CSS selectors, and waited for."""

    def __init__(self, send):
        self._send = send
        send("SetWindowRect", width=1366, height=900)

    def go(self, address):
        self._send("Navigate", url="about:blank")  # or else a new fragment would not load the page afresh
        self._send("Navigate", url=address)

    def evaluate(self, expression):
        return self._send("ExecuteScript", script=f"return {expression}", args=[])

    def wait(self, expression):
        try:
            return eventually(lambda: self.evaluate(expression), expression)
        except TimeoutError as error:
            error.add_note(self.evaluate("document.body.innerText.slice(0, 2000)"))
            raise

    def click(self, selector):
        self._act("ElementClick", selector)

    def type(self, selector, text):
        self._act("ElementSendKeys", selector, text=text)

    def screenshot(self):
        return base64.b64decode(self._send("TakeScreenshot"))

    def _act(self, command, selector, **arguments):
        def attempt():
            element = self._send("FindElement", using="css selector", value=selector)
            self._send(command, id=element[ELEMENT], **arguments)
            return True

        eventually(attempt, selector)


@contextmanager
def firefox(home):
    # With port 0, Firefox picks one and writes it into the profile.
    preferences = {"marionette.port": 0, "network.proxy.type": 0, "network.dns.disabled": True}
    (home / "user.js").write_text("".join(f'user_pref("{k}", {json.dumps(v)});\n' for k, v in preferences.items()))
    with _running(home, find_other("firefox-esr"), "--headless", "--marionette", "--no-remote", "--profile", home):
        port = eventually((home / "MarionetteActivePort").read_text, "Firefox did not start")
        with socket.create_connection(("127.0.0.1", int(port)), PATIENCE) as line, line.makefile("rb") as replies:

            def receive():
                length = b""
                while (byte := replies.read(1)).isdigit():
                    length += byte
                return json.loads(replies.read(int(length)))

            def send(command, **arguments):
                message = json.dumps([0, 0, f"WebDriver:{command}", arguments])
                line.sendall(f"{len(message)}:{message}".encode())
                _, _, error, result = receive()
                if error:
                    raise Refused(error["message"])
                return result and result.get("value")

            receive()  # its greeting
            send("NewSession")
            yield Tab(send)


@contextmanager
def webkit(home):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]

    def request(method, path, body=None):
        connection = HTTPConnection("127.0.0.1", port, timeout=PATIENCE)
        connection.request(method, path, None if body is None else json.dumps(body))
        with connection.getresponse() as reply:
            value = json.load(reply)["value"]
        connection.close()
        if reply.status != 200:
            raise Refused(value)
        return value

    def send(command, id=None, **arguments):
        path = f"/session/{session}/{PATHS[command].format(id=id)}"
        return request("GET", path) if command == "TakeScreenshot" else request("POST", path, arguments)

    with _running(home, find_other("xvfb"), "-displayfd", "1", "-screen", "0", "1400x1000x24") as screen:
        # There is no graphics card, and emulating one is slow. The locale C is one that Intl does not know.
        settings = {"WEBKIT_DISABLE_COMPOSITING_MODE": "1", "LC_ALL": "C", "NO_AT_BRIDGE": "1"}
        display = f":{int(screen.stdout.readline())}"
        with _running(home, find_other("webkit2gtk-driver"), f"--port={port}", DISPLAY=display, **settings):
            eventually(lambda: request("GET", "/status"), "WebKitWebDriver did not start")
            session = request("POST", "/session", {"capabilities": {}})["sessionId"]
            yield Tab(send)


@contextmanager
def _running(home, *command, **settings):
    """A program with a home of its own, ended afterwards together with all that it started."""
    environment = {"PATH": os.environ["PATH"], "HOME": str(home), **settings}
    output = None if "-displayfd" not in command else subprocess.PIPE
    with subprocess.Popen(command, env=environment, stdout=output, start_new_session=True) as process:
        try:
            yield process
        finally:
            os.killpg(process.pid, signal.SIGTERM)
            with suppress(subprocess.TimeoutExpired):
                process.wait(5)
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)
