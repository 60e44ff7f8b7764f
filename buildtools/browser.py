"""Finding a Chromium for the browser tests: on PATH, else from Playwright, else (as root) from apt."""

import os
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
INSTRUCTIONS = (
    "The browser tests need Chromium, and none could be found or installed.\n"
    "Install Chromium or Chrome so that it is on PATH (Debian: sudo apt-get install chromium),\n"
    f"or run: {sys.executable} -m playwright install --with-deps chromium"
)
# Asked in a process of its own, because Playwright cannot be started twice in one thread.
_WHERE = "from playwright.sync_api import sync_playwright as s\nwith s() as p: print(p.chromium.executable_path)"


@cache
def find_chromium() -> str:
    """The path of a Chromium, installed if need be."""
    path = _on_path() or _from_playwright() or _from_apt()
    if path is None:
        raise RuntimeError(INSTRUCTIONS)
    return path


def _on_path() -> str | None:
    return next(filter(None, map(shutil.which, NAMES)), None)


def _from_playwright() -> str | None:
    path = subprocess.run([sys.executable, "-c", _WHERE], capture_output=True, text=True).stdout.strip()
    if path and not Path(path).is_file():
        _succeeds(sys.executable, "-m", "playwright", "install", "chromium")
    # A download that lacks its system libraries is there, but does not start. Windows has no --version.
    return path if path and Path(path).is_file() and (os.name == "nt" or _succeeds(path, "--version")) else None


def _from_apt() -> str | None:
    if shutil.which("apt-get") and os.geteuid() == 0 and _succeeds("apt-get", "update"):
        _succeeds("apt-get", "install", "--yes", "--no-install-recommends", "chromium")
    return _on_path()


def _succeeds(*command: str) -> bool:
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    try:
        return subprocess.run(command, env=environment, stdin=subprocess.DEVNULL, timeout=900).returncode == 0
    except (OSError, subprocess.TimeoutExpired):
        return False
