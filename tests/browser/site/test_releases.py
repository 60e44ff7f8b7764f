"""The real page, offline and in a tab that is left open while a new release goes up."""

from playwright.sync_api import expect

from browser.hosting import publish
from browser.pairs import SQUARE, TRIANGLE
from buildtools.site import site_files

DOT = "g.dot", b"digraph { a -> b }"
KEPT = """async (ending) => {
    for (const end = Date.now() + 60_000; Date.now() < end; await new Promise((go) => setTimeout(go, 50))) {
        const cache = await caches.open((await navigator.serviceWorker.ready, await caches.keys()).at(-1));
        if ((await cache.keys()).some(({ url }) => url.includes(ending))) return true;
    }
}"""


def test_an_open_tab_keeps_its_release_and_the_next_works_offline_with_the_same_libraries(visit, tmp_path):
    files = site_files()
    old = publish(tmp_path, files, "old")
    bench = visit(tmp_path)
    bench.host.gate_for = "service-worker.js"  # the library comes before there is a worker to keep it
    bench.open().upload(DOT)
    assert bench.answer() == (1, True)
    bench.host.gate.set()
    assert bench.page.evaluate(KEPT, "pydot") and bench.page.evaluate(KEPT, "pyparsing")
    bench.fill(TRIANGLE, SQUARE)

    publish(tmp_path, files, "new")
    bench.page.evaluate("navigator.serviceWorker.ready.then((registration) => void registration.update())")
    expect(bench.hook("notice")).to_contain_text("new release")
    bench.host.down = True
    bench.context.new_cdp_session(bench.page).send("Network.clearBrowserCache")
    bench.hook("share").click()
    expect(bench.hook("qr")).to_be_visible()
    bench.page.keyboard.press("Escape")

    bench.requests.clear()
    bench.button("Reload").click()
    bench.page.wait_for_function("() => window.footprint === 'new'")
    assert bench.answer() == (2, True)
    bench.upload(DOT)
    assert bench.answer() == (1, True)
    assert not [address for address in bench.requests if old in address]

    bench.host.down = False
    bench.page.reload()
    bench.page.wait_for_function(
        "() => (caches.keys().then((names) => (window.names = names)), window.names?.length === 1)"
    )


def test_a_tab_whose_release_is_gone_says_so(visit, tmp_path):
    files = site_files()
    publish(tmp_path, files, "old")
    bench = visit(tmp_path, service_workers="block").open()
    bench.fill(TRIANGLE, SQUARE)
    bench.answer()
    publish(tmp_path, files, "new")

    bench.upload(DOT)
    assert "new release" in bench.error() and "connection" not in bench.error()
    bench.hook("examples").click()
    expect(bench.page.get_by_role("dialog")).to_contain_text("new release")
    bench.button("Reload").click()
    bench.page.wait_for_function("() => window.footprint === 'new'")
    expect(bench.hook("graph-g")).to_have_value(TRIANGLE)
