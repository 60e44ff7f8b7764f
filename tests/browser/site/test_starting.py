"""What the first screen loads, and what it says when it cannot. Python is held back throughout."""

import re

import pytest
from playwright.sync_api import expect

from browser.hosting import SUB_PATH

SCRIPT = {"Content-Type": "text/javascript"}


@pytest.fixture
def visitor(visit):
    visitor = visit()
    visitor.host.gate_for = ".wasm"
    return visitor


def test_the_first_screen_loads_no_more_than_it_preloads(visitor):
    visitor.open()
    expect(visitor.page.locator("[data-picture=h] .vertex")).to_have_count(6)
    preloaded = set(visitor.page.locator("[rel=modulepreload]").evaluate_all("links => links.map(({ href }) => href)"))
    scripts = {address for address in visitor.requests if address.endswith(".js")}
    assert {address.rpartition("/")[2] for address in scripts - preloaded} <= {"worker.js", "fetch.js"}
    assert not [address for address in scripts if re.search("uplot|uqr|StepThrough|Batch|Export|Help", address)]


@pytest.mark.parametrize(
    ("name", "reply", "words"),
    [
        ("store.js", (404, ""), "answered 404 for store.js"),
        ("main.js", (200, "", {"Content-Type": "text/plain"}), "sends main.js as text/plain"),
        ("keys.js", (200, "export const onKeyDown = missing;", SCRIPT), "ReferenceError: missing is not defined"),
        ("keys.js", (200, "export const = ;", SCRIPT), "SyntaxError"),
    ],
)
def test_a_failure_to_start_is_shown_with_its_cause(visitor, name, reply, words):
    visitor.host.instead = lambda request: request.path.endswith(f"/{name}") and reply
    visitor.page.goto(visitor.host.address)
    expect(visitor.page.get_by_role("status")).to_contain_text(words)
    visitor.faults.clear()


def test_a_fault_in_the_first_drawing_is_shown(visitor):
    broken = 200, "export function Header() { throw new Error('no header'); }", SCRIPT
    visitor.host.instead = lambda request: request.path.endswith("/Header.js") and broken
    visitor.page.goto(visitor.host.address)
    expect(visitor.page.get_by_role("alert")).to_contain_text("no header")
    visitor.faults.clear()


def test_a_library_that_throws_takes_only_its_own_page(visitor):
    broken = 200, "throw new RangeError('invalid language tag'); export default 0;", SCRIPT
    visitor.host.instead = lambda request: request.path.endswith("uplot.js") and broken
    visitor.open("#experiments")
    expect(visitor.page.get_by_role("alert")).to_contain_text("RangeError: invalid language tag")
    visitor.page.get_by_role("link", name="Compare").click()
    expect(visitor.hook("graph-g")).to_be_visible()


def test_opened_as_a_file_the_page_says_what_to_do(browser, web_root):
    with browser.new_page() as page:
        page.goto((web_root / SUB_PATH / "index.html").as_uri())
        expect(page.get_by_text("python build.py serve")).to_be_visible()
        expect(page.get_by_role("status")).to_be_hidden()
