from contextlib import closing

import pytest

from browser.hosting import SUB_PATH, Host
from browser.workbench import Workbench, chromium
from buildtools.site import build_site


@pytest.fixture(scope="session")
def browser():
    """Optimising Pyodide's code takes a third of the CPU time of a start, and a test is over before it pays."""
    with chromium("--js-flags=--liftoff-only") as browser:
        yield browser


@pytest.fixture(scope="session")
def web_root(tmp_path_factory):
    root = tmp_path_factory.mktemp("web")
    build_site(root / SUB_PATH)
    return root


@pytest.fixture(scope="session")
def booted(browser, web_root):
    with closing(Host(web_root)) as host:
        yield Workbench(browser, host).open()


@pytest.fixture
def bench(booted):
    """The page as it opens. One Python serves all the tests that use this."""
    booted.reset()
    yield booted
    booted.check()


@pytest.fixture
def visit(browser, web_root):
    """Makes a first-time visitor, with a server of their own; `.open()` takes them to the page."""
    visitors = []

    def visitor(root=web_root, **context):
        visitors.append(Workbench(browser, Host(root), **context))
        return visitors[-1]

    yield visitor
    for bench in visitors:
        bench.context.close()
        bench.host.close()
    for bench in visitors:
        bench.check()
